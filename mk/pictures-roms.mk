# The pictures of docs/modules-and-roms.md. An 8x2 is the size that every controller can drive.

# ws0010-ft11 has the dots of st7066-0b, and shares its chart.
CHARTED_ROMS := $(filter-out ws0010-ft11,$(basename $(notdir $(wildcard fonts/roms/*.rom))))

.PHONY: pictures pictures-roms

pictures: pictures-roms

pictures-roms: $(CGFORGE)
	for rom in $(CHARTED_ROMS); do \
		$(CGFORGE) preview -m 8x2 --rom $$rom --scale 1 -o docs/pictures/rom-$$rom.png || \
			exit; \
	done
	$(CGFORGE) identify --controller hd44780 -o docs/pictures/identify-hd44780.png
