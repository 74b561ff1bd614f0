# A damaged JPEG overflows stb_image's arithmetic. This makes that wrap, and so only spoil pixels.
$(BUILD)/obj/tools/import/image_stb.o: OBJECT_FLAGS = -fwrapv

# The analyzer follows our calls into stb_image, and reports on its code; this keeps it out.
tidy/tools/import/image_stb.c tidy/tests/unit/test_glyph_peers.c: TIDY_FLAGS += \
	-Xclang -analyzer-config -Xclang ipa=none
