# The pictures in docs/previews.md.

.PHONY: pictures pictures-preview

pictures: pictures-preview

pictures-preview: $(CGFORGE)
	$(CGFORGE) preview -m 16x2 'Temp 21°C' 'Größe: 12 µm' --theme blue \
		-o docs/pictures/preview-text.png
	$(CGFORGE) preview -m lmc-ssc2a20 --scale 1 -o docs/pictures/preview-charset.png
