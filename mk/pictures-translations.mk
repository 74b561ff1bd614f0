# The pictures in docs/translations.md.

.PHONY: pictures pictures-translations

pictures: pictures-translations

pictures-translations: $(CGFORGE)
	for language in ru ja; do \
		$(CGFORGE) preview docs/examples/translated/player.yaml --lang $$language --scale 1 \
			-o docs/pictures/translated-$$language.png || exit; \
	done
