#include "model/judge.h"

#include "sequence/packed.h"

Judge *judge_new(Context *context, const Edition *edition) {
    Judge *judge = CONTEXT_NEW(context, Judge, 1);
    judge->context = context;
    judge->edition = edition;
    judge->plan = &edition->plan;
    for (size_t i = 0; i < judge->plan->project->strings.count; i++) {
        const PlannedString *string = &judge->plan->strings[i];
        for (size_t k = 0; k < string->cells.count; k++) {
            const PlannedCell *cell = &string->cells.items[k];
            if (cell->code < FIRST_ROM_CODE) {
                judge->string_cells[cell->code] = cell;
            }
        }
    }
    return judge;
}

void judge_free(Judge *judge) {
    context_free(judge->context, judge->steps.items);
    context_free(judge->context, judge);
}

bool judge_start(Judge *judge, const Model *model, Subject subject, Span *bytes) {
    change_start(&judge->change, model, subject);
    judge->steps.count = 0;
    return steps_unpack(judge->context, bytes, subject.where, &judge->steps);
}

bool judge_code(const Judge *judge, const Model *model, size_t chip, uint8_t code,
                const PlannedCell *cell) {
    const Glyph expected = plan_cell_dots(judge->plan, cell);
    Glyph shown;
    if (model_code_dots(model, chip, code, &shown) && glyph_equals(&shown, &expected)) {
        return true;
    }
    const char *what = context_format(judge->context, "code %02X", code);
    return subject_fail_dots(judge->context, &judge->change.subject, what, &expected, &shown);
}

bool judge_play(Judge *judge, Model *model) {
    if (!change_play(judge->context, &judge->change, &judge->steps, model)) {
        return false;
    }
    for (size_t chip = 0; chip < model->display->geometry.chips; chip++) {
        for (size_t code = 0; code < FIRST_ROM_CODE; code++) {
            const PlannedCell *cell = judge->string_cells[code];
            if (cell != NULL && !judge_code(judge, model, chip, cell->code, cell)) {
                return false;
            }
        }
    }
    return true;
}
