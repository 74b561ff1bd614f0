# The manual's pictures.

PICTURES := docs/pictures

# ws0010-ft11 has the dots of st7066-0b, and shares its chart.
CHARTED_ROMS := $(filter-out ws0010-ft11,$(basename $(notdir $(wildcard fonts/roms/*.rom))))

.PHONY: pictures

# An 8x2 is the size that every controller can drive.
pictures: $(CGFORGE) ## remake the manual's pictures
	$(CGFORGE) preview docs/examples/readme/hello.yaml home --theme blue -o $(PICTURES)/hello.png
	$(CGFORGE) preview -m 16x2 'Temp 21°C' 'Größe: 12 µm' --theme blue \
		-o $(PICTURES)/preview-text.png
	$(CGFORGE) preview -m lmc-ssc2a20 --scale 1 -o $(PICTURES)/preview-charset.png
	$(CGFORGE) glyph fonts/builtin.bdf -f glass -o $(PICTURES)/builtin-font.png
	$(CGFORGE) preview docs/examples/words.yaml --scale 1 -o $(PICTURES)/builtin-words.png
	$(CGFORGE) identify --controller hd44780 -o $(PICTURES)/identify-hd44780.png
	for rom in $(CHARTED_ROMS); do \
		$(CGFORGE) preview -m 8x2 --rom $$rom --scale 1 -o $(PICTURES)/rom-$$rom.png || exit; \
	done
	for language in ru ja; do \
		$(CGFORGE) preview docs/examples/translated/player.yaml --lang $$language --scale 1 \
			-o $(PICTURES)/translated-$$language.png || exit; \
	done
