// The replay of one edition: the checks that its sequences share.
#ifndef CGFORGE_MODEL_JUDGE_H
#define CGFORGE_MODEL_JUDGE_H

#include "model/change.h"
#include "sequence/program.h"

typedef struct {
    Context *context;
    const Edition *edition;
    const Plan *plan;
    const PlannedCell *string_cells[FIRST_ROM_CODE]; // one for each slot code that strings hold
    Change change;                                   // the one being played
    Steps steps;                                     // likewise
} Judge;

Judge *judge_new(Context *context, const Edition *edition);
void judge_free(Judge *judge);

// Starts a change, and takes its steps from the front of `bytes`.
bool judge_start(Judge *judge, const Model *model, Subject subject, Span *bytes);

// Plays the change. Afterwards the strings' glyphs must still be in their slots.
bool judge_play(Judge *judge, Model *model);

// On that chip, `code` must show the dots that are planned for `cell`.
bool judge_code(const Judge *judge, const Model *model, size_t chip, uint8_t code,
                const PlannedCell *cell);

// Does what firmware would on a screen that is showing: runs its animations once round, and fills
// its fields and bars, which stay filled.
bool judge_moving_parts(Judge *judge, size_t screen, Model *model);

#endif
