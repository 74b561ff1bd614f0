// Unicode text into cells: a ROM code, or dots that need a slot.
#ifndef CGFORGE_TEXT_MAPPER_H
#define CGFORGE_TEXT_MAPPER_H

#include "device/display.h"
#include "import/font.h"

typedef struct {
    bool needs_slot;
    uint8_t code; // in the ROM, unless it needs a slot
    Glyph dots;
} Cell;

// One grapheme cluster, or one cell of something that a project names.
typedef struct {
    Span text; // as written
    Location where;
    const Cell *cells; // none for an invisible character, two for ガ
    size_t cell_count;
    const char *substitute; // what is shown in its place, or NULL
    bool is_fixed;          // such as {bell}: nothing may stand in for it
} Character;

typedef VECTOR(Character) Characters;

typedef struct Mapper Mapper;

typedef struct {
    const Display *display;
    Fonts fonts; // the user's; the built-in font comes after them
    bool is_lossy;
    const char *language; // for the conventions of substitutes: "de", "uk_UA" or NULL
} MapperOptions;

Mapper *mapper_new(Context *context, const MapperOptions *options);

// Adds the characters in `length` bytes of `source` from `offset`. One that cannot be shown is
// substituted if the mapper is lossy; else it is reported, and added as one blank cell.
bool mapper_map(Mapper *mapper, const SourceText *source, size_t offset, size_t length,
                Characters *characters);

#endif
