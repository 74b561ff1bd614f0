// How each language writes its letters when it cannot have them, from fonts/substitutes.txt.
#ifndef CGFORGE_TEXT_CONVENTION_H
#define CGFORGE_TEXT_CONVENTION_H

#include "base/unicode.h"
#include "text/table.h"

typedef struct {
    const char *languages; // parted by blanks
    Table customs;         // under the key "clues", the letters that give the language away
} Convention;

typedef struct {
    VECTOR(Convention) list;
    Table likenesses;
    Table transliterations;
} Conventions;

Conventions conventions_load(Context *context);

// For a name such as "de" or "uk_UA", or NULL for a text whose language is not known.
// NULL if that language has no customs of its own.
const Convention *convention_of_language(const Conventions *conventions, const char *language);

// `guess`, or a better one if this letter gives its language away. Start with NULL.
const Convention *convention_guess(const Conventions *conventions, const Convention *guess,
                                   CodePoint letter);

#endif
