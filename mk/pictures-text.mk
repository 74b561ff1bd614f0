# The pictures in docs/text-mapping.md.

.PHONY: pictures pictures-text

pictures: pictures-text

pictures-text: $(CGFORGE)
	$(CGFORGE) glyph fonts/builtin.bdf -o docs/pictures/builtin-font.png
	$(CGFORGE) preview docs/examples/words.yaml --scale 1 -o docs/pictures/builtin-words.png
