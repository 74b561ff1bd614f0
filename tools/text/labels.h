// The ROM codes that a display may use, by the text that they stand for.
#ifndef CGFORGE_TEXT_LABELS_H
#define CGFORGE_TEXT_LABELS_H

#include "base/map.h"
#include "device/display.h"

typedef struct {
    Map codes;              // by composed label
    VECTOR(Span) sequences; // the labels of more than one code point
} Labels;

// Of two codes with one label, the one at the character's own Latin-1 value wins, else the lower.
Labels labels_of(Context *context, const Display *display);

#endif
