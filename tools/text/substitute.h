// What stands in for a character that cannot be shown.
#ifndef CGFORGE_TEXT_SUBSTITUTE_H
#define CGFORGE_TEXT_SUBSTITUTE_H

#include "text/convention.h"
#include "text/repertoire.h"

// What a reader loses each time. The steps are wide, so that a frequent accent does not take the
// slot of a letter that would become unreadable.
typedef enum {
    HARM_CUSTOMARY = 1, // ü as ue
    HARM_ACCENT = 2,    // é as e
    HARM_LIKENESS = 4,  // к as k
    HARM_TRANSLITERATION = 64,
    HARM_UNKNOWN = 4096, // a question mark
} Harm;

typedef struct {
    const char *text;
    Cells cells;
    Harm harm;
} Substitute;

// Ever rougher substitutes for one character, such as η then i for ή. The last needs no slot.
typedef VECTOR(Substitute) Ladder;

typedef struct {
    Context *context;
    Repertoire *repertoire;
    const Conventions *conventions;
    const Convention *convention; // or NULL
    bool is_among_capitals;       // ZH rather than Zh
} LadderRequest;

Ladder ladder_new(const LadderRequest *request, Span cluster);

// The best that needs no dots but the ROM's and these.
const Substitute *ladder_choose(const Ladder *ladder, const GlyphSet *in_slots);

#endif
