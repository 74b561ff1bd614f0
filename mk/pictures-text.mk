# The pictures in docs/text-mapping.md.

# `preview` charts a ROM, so the font goes to it as dumps: 239 glyphs each, as the codes
# 00-0F and 20 must be blank.
FONT_PAGE = import sys; page = int(sys.argv[1]); \
	rows = [line.split(" ", 1)[1] for line in sys.stdin][239 * (page - 1) : 239 * page]; \
	rows.insert(16, "00" * 8); \
	sys.stdout.buffer.write((bytes(128) + bytes.fromhex("".join(rows))).ljust(2048, b"\0"))

.PHONY: pictures pictures-text

pictures: pictures-text

pictures-text: $(CGFORGE)
	for page in 1 2 3 4; do \
		$(CGFORGE) glyph fonts/builtin.bdf -f hex | $(PYTHON) -c '$(FONT_PAGE)' $$page \
			>$(BUILD)/builtin-$$page.bin && \
		$(CGFORGE) preview -m 16x2 --rom $(BUILD)/builtin-$$page.bin --scale 1 \
			-o docs/pictures/builtin-font-$$page.png || exit; \
	done
	$(CGFORGE) preview docs/examples/words.yaml --scale 1 -o docs/pictures/builtin-words.png
