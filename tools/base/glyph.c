#include "base/glyph.h"

#include <string.h>

static uint8_t dot_mask(size_t x) {
    return (uint8_t)((unsigned)GLYPH_LEFT_DOT >> x);
}

bool glyph_dot(const Glyph *glyph, size_t x, size_t y) {
    return (glyph->rows[y] & dot_mask(x)) != 0;
}

void glyph_set_dot(Glyph *glyph, size_t x, size_t y) {
    glyph->rows[y] |= dot_mask(x);
}

bool glyph_is_blank(const Glyph *glyph) {
    return glyph_equals(glyph, &(const Glyph){{0}});
}

size_t glyph_height(const Glyph *glyph) {
    size_t height = GLYPH_MAX_ROWS;
    while (height > 0 && glyph->rows[height - 1] == 0) {
        height--;
    }
    return height;
}

size_t glyph_distance(const Glyph *left, const Glyph *right, size_t rows) {
    size_t dots = 0;
    for (size_t y = 0; y < rows; y++) {
        for (unsigned unlike = left->rows[y] ^ right->rows[y]; unlike != 0; unlike &= unlike - 1) {
            dots++;
        }
    }
    return dots;
}

Glyph glyph_cropped(const Glyph *glyph, size_t rows) {
    Glyph cropped = {{0}};
    memcpy(cropped.rows, glyph->rows, rows);
    return cropped;
}

Span glyph_key(const Glyph *glyph) {
    return span_of_bytes(glyph->rows, sizeof glyph->rows);
}

bool glyph_row_from_art(Span art, uint8_t *row) {
    if (art.length != GLYPH_WIDTH) {
        return false;
    }
    *row = 0;
    for (size_t x = 0; x < GLYPH_WIDTH; x++) {
        if (art.data[x] == '#') {
            *row |= dot_mask(x);
        } else if (art.data[x] != '.') {
            return false;
        }
    }
    return true;
}

void buffer_add_row_art(Buffer *buffer, uint8_t row) {
    for (size_t x = 0; x < GLYPH_WIDTH; x++) {
        buffer_add_char(buffer, (row & dot_mask(x)) != 0 ? '#' : '.');
    }
}

void buffer_add_glyph_pair(Buffer *buffer, const Glyph *left, const Glyph *right) {
    for (size_t y = 0; y < GLYPH_ROWS || y < glyph_height(left) || y < glyph_height(right); y++) {
        buffer_add_text(buffer, "\n  ");
        buffer_add_row_art(buffer, left->rows[y]);
        buffer_add_text(buffer, "  ");
        buffer_add_row_art(buffer, right->rows[y]);
    }
}
