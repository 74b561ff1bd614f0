// The contest for the slots among characters that are shown together. They may come one at a
// time, so a text of any length takes little memory.
#ifndef CGFORGE_PLAN_CONTEST_H
#define CGFORGE_PLAN_CONTEST_H

#include "text/mapper.h"

typedef struct {
    const Glyph *held; // dots that have a slot already, and cost nothing more
    size_t held_count;
    size_t free_slots;
    const char *subject;   // for the error: "the text", "screen 'home'"
    const char *held_note; // for the error: what holds the other slots, or NULL
} Budget;

// A character that needs a slot: where it first stands, and how often it occurs.
typedef struct {
    Character first;
    size_t count;
    char *text; // the copy that `first` refers to
} Claim;

// Start it as {mapper}.
typedef struct {
    Mapper *mapper;
    Map by_text; // the claims past the first few
    VECTOR(Claim) claims;
    const Convention *guess; // of the text's language
    GlyphSet winners;        // the held dots too
} Contest;

void contest_enter(Contest *contest, const Character *character);

// Chooses the winners. If others remain and nothing may stand in for them, reports the error.
bool contest_decide(Contest *contest, const Budget *budget);

// Gives a character its substitute if it needs one. Its neighbours tell ZH from Zh.
void contest_apply(Contest *contest, Character *character, CodePoint before, CodePoint after);

// Warns that a character has a substitute.
void contest_report_substitute(const Contest *contest, const Character *character);

// Ready for another text.
void contest_clear(Contest *contest);

#endif
