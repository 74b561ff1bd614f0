// The dots of one character cell.
#ifndef CGFORGE_BASE_GLYPH_H
#define CGFORGE_BASE_GLYPH_H

#include <string.h>

#include "base/buffer.h"

enum {
    GLYPH_WIDTH = 5,
    GLYPH_ROWS = 8,       // shown in the 5x8 font, the cursor row included
    GLYPH_TALL_ROWS = 11, // shown in the 5x10 font
    GLYPH_MAX_ROWS = 16,  // stored for each code of a ROM
    GLYPH_LEFT_DOT = 0x10,
    GLYPH_FULL_ROW = 0x1F,
};

// Top row first; bit 4 is the leftmost dot. Rows that are not in use are zero.
typedef struct {
    uint8_t rows[GLYPH_MAX_ROWS];
} Glyph;

static inline bool glyph_equals(const Glyph *left, const Glyph *right) {
    return memcmp(left->rows, right->rows, sizeof left->rows) == 0;
}

bool glyph_dot(const Glyph *glyph, size_t x, size_t y);
void glyph_set_dot(Glyph *glyph, size_t x, size_t y);
bool glyph_is_blank(const Glyph *glyph);
size_t glyph_height(const Glyph *glyph); // rows down to the last with a dot
size_t glyph_distance(const Glyph *left, const Glyph *right, size_t rows); // in dots
Glyph glyph_cropped(const Glyph *glyph, size_t rows);
Span glyph_key(const Glyph *glyph); // for a Map

// Art is a row as five characters, '#' for a dot and '.' for none.
bool glyph_row_from_art(Span art, uint8_t *row);
void buffer_add_row_art(Buffer *buffer, uint8_t row);

// Two shapes side by side, each row on a new, indented line: the end of a message.
void buffer_add_glyph_pair(Buffer *buffer, const Glyph *left, const Glyph *right);

#endif
