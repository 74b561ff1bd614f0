#include "model/replay.h"

#include "model/judge.h"

// Up to so many pairs of screens, in all languages together, each pair is played.
enum { MOST_PAIRS = 256 };

static bool check_strings(const Judge *judge, const Model *model) {
    const Plan *plan = judge->plan;
    for (size_t i = 0; i < plan->project->strings.count; i++) {
        for (size_t k = 0; k < plan->strings[i].cells.count; k++) {
            const PlannedCell *cell = &plan->strings[i].cells.items[k];
            if (!judge_code(judge, model, 0, cell->code, cell)) {
                return false;
            }
        }
    }
    return true;
}

// Init and the change of language both end in a blank display.
static bool play_opening(Judge *judge, const char *kind, Span bytes, Leeway leeway, Model *model) {
    const Subject subject = {.kind = kind, .where = IN_FILE(judge->plan->project->path)};
    if (!judge_start(judge, model, subject, &bytes)) {
        return false;
    }
    judge->change.may_clear = true;
    for (size_t cell = 0; cell < MAX_CELLS; cell++) {
        judge->change.after[cell] = (Glyph){{0}};
        judge->change.leeway[cell] = leeway;
    }
    return judge_play(judge, model);
}

static bool play_init(Judge *judge, Model *model) {
    const Project *project = judge->plan->project;
    model_power_on(model, &project->display, &project->setup);
    return play_opening(judge, "init", judge->edition->init, SHOWS_ANYTHING, model);
}

static Leeway leeway_between(const Judge *judge, const PlannedScreen *from, const PlannedScreen *to,
                             size_t cell) {
    const PlannedCell *old_cell = &from->cells[cell];
    const PlannedCell *new_cell = &to->cells[cell];
    const Glyph old_dots = plan_cell_dots(judge->plan, old_cell);
    const bool is_kept = glyph_equals(&old_dots, &judge->change.after[cell]);
    const bool is_reloaded = from == to && new_cell->shape != NO_SHAPE;
    return is_kept && !is_reloaded ? SHOWS_OLD_OR_NEW : SHOWS_OLD_NEW_OR_BLANK;
}

// `from` is NULL after init.
static bool play_screen(Judge *judge, const PlannedScreen *from, size_t index, Model *model) {
    const PlannedScreen *to = &judge->plan->screens[index];
    const PackedScreen *packed = &judge->edition->screens[index];
    const Subject subject = {
        .kind = "screen",
        .name = to->source->name.text,
        .relation = from == NULL ? "after init" : "after screen",
        .other = from == NULL ? NULL : from->source->name.text,
        .where = to->source->name.where,
    };
    Span bytes = packed->show;
    if (!judge_start(judge, model, subject, &bytes)) {
        return false;
    }
    Change *change = &judge->change;
    for (size_t cell = 0; cell < geometry_cell_count(&model->display->geometry); cell++) {
        change->after[cell] = plan_cell_dots(judge->plan, &to->cells[cell]);
        if (from != NULL) {
            change->leeway[cell] = leeway_between(judge, from, to, cell);
        }
    }
    for (size_t i = 0; i < packed->blinking_cells.count; i++) {
        change->leeway[packed->blinking_cells.items[i]] = SHOWS_OLD_NEW_OR_BLANK;
    }
    return judge_play(judge, model);
}

// Without all pairs, each screen is still left for the next one and for a far one.
static bool leave_screen(Judge *judge, size_t from, const Model *showing, bool has_all_pairs) {
    const size_t count = judge->plan->project->screens.count;
    const size_t distances[] = {1, count / 2};
    for (size_t i = 0; i < (has_all_pairs ? count : COUNT_OF(distances)); i++) {
        const size_t to = has_all_pairs ? i : (from + distances[i]) % count;
        Model model = *showing;
        if (!play_screen(judge, &judge->plan->screens[from], to, &model)) {
            return false;
        }
    }
    return true;
}

// Leaves `model` showing the last screen.
static bool replay_edition(Judge *judge, bool has_all_pairs, Model *model) {
    if (!play_init(judge, model) || !check_strings(judge, model)) {
        return false;
    }
    const Model blank = *model;
    for (size_t screen = 0; screen < judge->plan->project->screens.count; screen++) {
        *model = blank;
        if (!play_screen(judge, NULL, screen, model) || !judge_moving_parts(judge, screen, model) ||
            !leave_screen(judge, screen, model, has_all_pairs)) {
            return false;
        }
    }
    Model warm = *model;
    model_restart(&warm);
    return play_opening(judge, "init after a warm reset", judge->edition->init, SHOWS_ANYTHING,
                        &warm);
}

// No screen loads the resident slots, so the change of language must.
static bool replay_enter(Judge *judge, const Model *other_language) {
    if (judge->edition->enter.length == 0) {
        return true;
    }
    Model blank = *other_language;
    if (!play_opening(judge, "the change of language", judge->edition->enter,
                      SHOWS_OLD_NEW_OR_BLANK, &blank)) {
        return false;
    }
    for (size_t chip = 0; chip < blank.display->geometry.chips; chip++) {
        for (size_t slot = 0; slot < MAX_SLOTS; slot++) {
            const PlannedCell cell = {
                .shape = judge->plan->resident.shapes[chip][slot],
                .code = display_slot_code(blank.display, slot),
            };
            if (cell.shape != NO_SHAPE && !judge_code(judge, &blank, chip, cell.code, &cell)) {
                return false;
            }
        }
    }
    return true;
}

bool replay_program(Context *context, const Program *program) {
    const size_t count = program->editions.count;
    const size_t screens = program->project->screens.count;
    const bool has_all_pairs = screens * screens * count <= MOST_PAIRS;
    bool is_right = true;
    for (size_t i = 0; i < count && is_right; i++) {
        Judge *judge = judge_new(context, &program->editions.items[i]);
        Judge *next = judge_new(context, &program->editions.items[(i + 1) % count]);
        Model model;
        is_right = replay_edition(judge, has_all_pairs, &model) && replay_enter(next, &model);
        judge_free(next);
        judge_free(judge);
    }
    return is_right;
}

bool replay_screen(Context *context, const Edition *edition, size_t screen, Model *model) {
    Judge *judge = judge_new(context, edition);
    const bool is_right = play_init(judge, model) && play_screen(judge, NULL, screen, model);
    judge_free(judge);
    return is_right;
}
