// Other ways to write a character that lose nothing: by Unicode's data, and fonts/spellings.txt.
#ifndef CGFORGE_TEXT_SPELLING_H
#define CGFORGE_TEXT_SPELLING_H

#include "base/unicode.h"
#include "text/table.h"

// Start it as {context}. The file is read when it is first needed.
typedef struct {
    Context *context;
    bool is_loaded;
    Table twins;
    Table spellings;
} Spellings;

// The code points with the shape of a composed cluster, end to end; they may include its own.
Span spelling_twins(Spellings *spellings, Span cluster);

// A composed cluster in other characters. `tail` is a second part that is looked up by itself:
// the voicing mark of a kana.
typedef struct {
    Span head;
    Span tail;
} Spelling;

bool spelling_find(Spellings *spellings, Span cluster, Spelling *spelling);

#endif
