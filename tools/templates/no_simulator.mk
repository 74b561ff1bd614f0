sim:
	@echo "simavr has no model of the @CONTROLLER@. To see the screens on cgforge's own model, run:"
	@echo "    $(CGFORGE) preview lcd.yaml"
	@exit 1
