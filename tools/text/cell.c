#include "text/cell.h"

size_t glyph_set_index(const GlyphSet *set, const Glyph *dots) {
    size_t index = 0;
    while (index < set->count && !glyph_equals(&set->items[index], dots)) {
        index++;
    }
    return index;
}

size_t glyph_set_add(Context *context, GlyphSet *set, const Glyph *dots) {
    const size_t index = glyph_set_index(set, dots);
    if (index == set->count) {
        VECTOR_PUSH(context, set, *dots);
    }
    return index;
}

bool glyph_set_covers(const GlyphSet *set, const Cell *cells, size_t count) {
    for (size_t i = 0; i < count; i++) {
        if (cells[i].needs_slot && glyph_set_index(set, &cells[i].dots) == set->count) {
            return false;
        }
    }
    return true;
}

bool cells_are_in_rom(const Cell *cells, size_t count) {
    for (size_t i = 0; i < count; i++) {
        if (cells[i].needs_slot) {
            return false;
        }
    }
    return true;
}
