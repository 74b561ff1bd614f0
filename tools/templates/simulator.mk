# These two must describe the module of lcd.yaml. GLASS is its width and each row's address.
DISPLAY_OPTIONS = @OPTIONS@
GLASS = @GLASS@
MILLISECONDS ?= 1000

GLASS_COLUMNS = $(firstword $(GLASS))
GLASS_ROWS = $(words $(filter-out |,$(wordlist 2,$(words $(GLASS)),$(GLASS))))

sim: firmware.elf simulator charset.txt
	@grep -q '_COLUMNS $(GLASS_COLUMNS)$$' lcd.h && grep -q '_ROWS $(GLASS_ROWS)$$' lcd.h || { \
		echo "GLASS in the Makefile is $(GLASS_COLUMNS)x$(GLASS_ROWS), but lcd.yaml has another size;" \
			"take the Makefile that 'cgforge new -m MODULE' writes into another folder" >&2; exit 1; }
	@./simulator firmware.elf $(F_CPU) $(MILLISECONDS) $(GLASS) <charset.txt

# The pkg-config file of simavrparts would also want the headers of OpenGL.
simulator: simulator.c
	$(CC) -O2 -o $@ $< $$(pkg-config --cflags --libs simavr) -lsimavrparts

# simavr's model has no ROM, so this gives it the character of each code.
charset.txt: Makefile
	printf '%02X\n' $$(seq 0 255) | $(CGFORGE) decode $(DISPLAY_OPTIONS) -o $@ -
	@touch $@
