// The peer of bench_glyph.py: prints the bitmaps of a font's characters, given in hex.
#include <stdio.h>
#include <stdlib.h>

#include <ft2build.h>
#include FT_FREETYPE_H

enum { HEXADECIMAL = 16 };

int main(int count, char **words) {
    FT_Library library = NULL;
    FT_Face face = NULL;
    if (count < 2 || FT_Init_FreeType(&library) != 0 ||
        FT_New_Face(library, words[1], 0, &face) != 0) {
        return EXIT_FAILURE;
    }
    for (int i = 2; i < count; i++) {
        const FT_UInt index = FT_Get_Char_Index(face, strtoul(words[i], NULL, HEXADECIMAL));
        if (index == 0 || FT_Load_Glyph(face, index, FT_LOAD_DEFAULT) != 0) {
            return EXIT_FAILURE;
        }
        const FT_Bitmap *bitmap = &face->glyph->bitmap;
        printf("U+%s", words[i]);
        for (size_t y = 0; y < bitmap->rows; y++) {
            printf(" %02X", bitmap->buffer[y * (size_t)bitmap->pitch]);
        }
        putchar('\n');
    }
    return EXIT_SUCCESS;
}
