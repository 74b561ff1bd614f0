// A character ROM: the dots of each code, and the characters that they stand for.
#ifndef CGFORGE_DEVICE_ROM_H
#define CGFORGE_DEVICE_ROM_H

#include "base/record.h"
#include "device/code_set.h"

enum {
    FIRST_ROM_CODE = 0x10, // the codes below belong to CGRAM
    BLANK_CODE = 0x20,     // a space in every mask
};

typedef struct {
    const char *name;
    const char *title;
    const char *source;
    const char *caveat; // or NULL
    Names controllers;  // those that can have it, the usual one first; none means any
    uint8_t select;     // its number, on controllers that hold several
    const char *table;  // the built-in ROM that `select` chooses: itself, unless it is a dump
    CodeSet defined;
    CodeSet has_no_character; // by a label file, so that no label is missed there
    Glyph glyphs[CODE_COUNT];
    Names labels[CODE_COUNT];      // UTF-8, the one that `decode` gives first; may be none
    const char *notes[CODE_COUNT]; // or NULL
} Rom;

Names rom_names(Context *context);
bool rom_is_builtin(Context *context, const char *name);

// A built-in ROM by its name in any letter case; else NULL, after an error.
const Rom *rom_builtin(Context *context, const SourceText *name);

// The codes with dots, and those of them that no character leads to.
CodeSet rom_drawn_codes(const Rom *rom);
CodeSet rom_unlabelled_codes(const Rom *rom);

// Adds the labels in `text`, which are parted by blanks, and literal or like U+00E9.
void rom_add_labels(Context *context, Rom *rom, uint8_t code, Span text);

#endif
