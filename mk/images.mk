# A damaged JPEG overflows stb_image's arithmetic. This makes that wrap, and so only spoil pixels.
$(BUILD)/obj/tools/import/image_stb.o: OBJECT_FLAGS = -fwrapv
