// What one position on the glass shows, and sets of the dots that need a slot.
#ifndef CGFORGE_TEXT_CELL_H
#define CGFORGE_TEXT_CELL_H

#include "base/glyph.h"
#include "base/unicode.h"
#include "base/vector.h"

typedef struct {
    bool needs_slot;
    uint8_t code; // in the ROM, unless it needs a slot
    Glyph dots;
    CodePoint character; // whose dots they are, if they come from a font
} Cell;

typedef VECTOR(Cell) Cells;

bool cells_are_in_rom(const Cell *cells, size_t count);

// No two are equal. Start it as {0}.
typedef VECTOR(Glyph) GlyphSet;

// The set's count if the dots are not in it.
size_t glyph_set_index(const GlyphSet *set, const Glyph *dots);

// Adds the dots unless they are there, and returns their index.
size_t glyph_set_add(Context *context, GlyphSet *set, const Glyph *dots);

// Whether each cell is from the ROM, or has its dots in the set.
bool glyph_set_covers(const GlyphSet *set, const Cell *cells, size_t count);

#endif
