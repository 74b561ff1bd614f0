// The ROM codes of the plain characters met so far, by code point: most of a long text goes through
// here and never reaches the mapper.
#ifndef CGFORGE_TEXT_SHORTCUT_H
#define CGFORGE_TEXT_SHORTCUT_H

#include "text/mapper.h"

typedef struct Shortcuts Shortcuts;

Shortcuts *shortcuts_new(Context *context);

// Keeps the character if it is one code point with codes of its own in the ROM.
void shortcuts_learn(Shortcuts *shortcuts, Mapper *mapper, const Character *character);

// Adds the codes of the known characters that begin `text`, which is valid UTF-8, and returns how
// many characters it took. It leaves the last unless a line ends there: an accent may follow.
size_t shortcuts_take(const Shortcuts *shortcuts, Span *text, Buffer *codes);

#endif
