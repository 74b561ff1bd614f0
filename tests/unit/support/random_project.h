// Project files made at random, each with what its screens must show, worked out apart from
// cgforge.
#ifndef CGFORGE_TESTS_RANDOM_PROJECT_H
#define CGFORGE_TESTS_RANDOM_PROJECT_H

#include "device/display.h"

enum { RANDOM_SCREENS = 5, RANDOM_STRING_GLYPHS = 2, MOST_RANDOM_FIELDS = 3 };

typedef struct {
    size_t cell;
    size_t width;
    bool is_bar;
} RandomField;

typedef struct {
    Glyph dots[MAX_CELLS];
    bool is_glyph[MAX_CELLS];
    RandomField fields[MOST_RANDOM_FIELDS]; // in reading order
    size_t field_count;
} RandomScreen;

typedef struct {
    const char *yaml; // all but the device
    RandomScreen screens[RANDOM_SCREENS];
    Glyph string[RANDOM_STRING_GLYPHS]; // the one string: so many glyphs
    size_t string_length;
    bool has_slots_for_all; // no two shapes need ever share a slot
} RandomProject;

const RandomProject *random_project(const Display *display, uint64_t *seed);

#endif
