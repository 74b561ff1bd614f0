// The built-in ROMs as candidates: which a controller can have, and which is nearest to some dots.
#ifndef CGFORGE_DEVICE_MASK_H
#define CGFORGE_DEVICE_MASK_H

#include "device/controller.h"
#include "device/rom.h"

typedef VECTOR(const Rom *) Masks;

// How far a ROM is from a set of glyphs, over the codes from FIRST_ROM_CODE up.
typedef struct {
    const Rom *rom;
    CodeSet codes; // those that differ
    size_t code_count;
    size_t dot_count;
} Distance;

bool controller_can_have(const Controller *controller, const Rom *rom);

// By name. `controller` may be NULL, for all of them.
Masks masks_of(Context *context, const Controller *controller);

// Compares the top `rows` of each glyph.
Distance mask_distance(const Rom *rom, const Glyph glyphs[CODE_COUNT], size_t rows);

// One distance for each mask, the nearest first: by codes, then by dots, then as they are given.
Distance *masks_rank(Context *context, const Masks *masks, const Glyph glyphs[CODE_COUNT],
                     size_t rows);

#endif
