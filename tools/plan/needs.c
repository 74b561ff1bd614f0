#include "plan/needs.h"

#include "plan/bar.h"
#include "text/mapper.h"

typedef struct {
    Context *context;
    const Script *script;
    Mapper *mapper;
    Needs needs;
    Map listed;            // the texts in `drawn` and `impossible`
    Map resident;          // the shapes of the strings
    Map shapes[MAX_CHIPS]; // those of the screen that the strings lack
    size_t reserved;       // slots, for run-time text
    Characters characters; // scratch
} Meter;

// In place of a row, for what is shown anywhere.
#define EVERY_ROW SIZE_MAX

static void list_once(Meter *meter, Names *names, Span text) {
    const size_t count = meter->listed.count;
    map_intern(meter->context, &meter->listed, text, 0);
    if (meter->listed.count > count) {
        VECTOR_PUSH(meter->context, names, span_copy(meter->context, text));
    }
}

static void take_slot(Meter *meter, size_t row, Span key) {
    const Geometry *geometry = &meter->needs.display->geometry;
    size_t unused = 0;
    if (row == EVERY_ROW) {
        map_intern(meter->context, &meter->resident, key, 0);
    } else if (!map_find(&meter->resident, key, &unused)) {
        const size_t chip =
            row < geometry->rows ? geometry->cells[row * geometry->columns].chip : 0;
        map_intern(meter->context, &meter->shapes[chip], key, 0);
    }
}

static void show_dots(Meter *meter, size_t row, const Glyph *dots) {
    uint8_t code = 0;
    if (!display_find_dots(meter->needs.display, dots, &code)) {
        take_slot(meter, row, glyph_key(dots));
    }
}

// An alphabet's characters borrow slots at run time, so they take none here.
static void measure_text(Meter *meter, const SourceText *source, const Piece *piece, size_t row,
                         bool takes_slots) {
    meter->characters.count = 0;
    mapper_map(meter->mapper, source, piece->offset, piece->length, &meter->characters);
    for (size_t i = 0; i < meter->characters.count; i++) {
        const Character *character = &meter->characters.items[i];
        if (character->substitute != NULL) {
            list_once(meter, &meter->needs.impossible, character->text);
            continue;
        }
        for (size_t j = 0; j < character->cell_count; j++) {
            const Cell *cell = &character->cells[j];
            if (cell->needs_slot) {
                list_once(meter, &meter->needs.drawn, character->text);
            }
            if (cell->needs_slot && takes_slots) {
                take_slot(meter, row, glyph_key(&cell->dots));
            }
        }
    }
}

static void measure_glyph(Meter *meter, Span name, size_t row) {
    const Project *project = meter->script->project;
    size_t index = 0;
    map_find(&project->glyph_indices, name, &index);
    const Artwork *artwork = &project->glyphs.items[index].artwork;
    if (artwork->frames > 1) {
        take_slot(meter, row, name);
        return;
    }
    for (size_t i = 0; i < artwork->columns * artwork->rows; i++) {
        show_dots(meter, row == EVERY_ROW ? row : row + i / artwork->columns, &artwork->glyphs[i]);
    }
}

static void measure_bar(Meter *meter, size_t row) {
    Glyph steps[GLYPH_WIDTH];
    bar_steps(meter->needs.display, steps);
    for (size_t i = 0; i < GLYPH_WIDTH; i++) {
        show_dots(meter, row, &steps[i]);
    }
}

static void measure_passage(Meter *meter, const Passage *passage, size_t row) {
    const Display *display = meter->needs.display;
    for (size_t i = 0; i < passage->pieces.count; i++) {
        const Piece *piece = &passage->pieces.items[i];
        if (piece->kind == PIECE_TEXT) {
            measure_text(meter, passage->source, piece, row, true);
        } else if (piece->kind == PIECE_GLYPH) {
            measure_glyph(meter, piece->name, row);
        } else if (piece->kind == PIECE_BAR) {
            measure_bar(meter, row);
        } else if (piece->kind == PIECE_CODE && !display->allowed.has[piece->value]) {
            const Span text = {passage->source->text + piece->offset, piece->length};
            list_once(meter, &meter->needs.impossible, text);
        }
    }
}

static void note_peak(Meter *meter, const Wording *wording, const char *screen) {
    size_t most = 0;
    for (size_t chip = 0; chip < MAX_CHIPS; chip++) {
        most = meter->shapes[chip].count > most ? meter->shapes[chip].count : most;
        map_free(meter->context, &meter->shapes[chip]);
    }
    const size_t slots = most + meter->resident.count + meter->reserved;
    if (slots > meter->needs.slots) {
        meter->needs.slots = slots;
        meter->needs.worst_screen = screen;
        meter->needs.worst_language = wording->language;
    }
}

static void measure_wording(Meter *meter, const Wording *wording) {
    const Project *project = meter->script->project;
    for (size_t i = 0; i < wording->strings.count; i++) {
        measure_passage(meter, &wording->strings.items[i], EVERY_ROW);
    }
    note_peak(meter, wording, NULL);
    const Passage *next = wording->rows.items;
    for (size_t i = 0; i < project->screens.count; i++) {
        const ProjectScreen *screen = &project->screens.items[i];
        for (size_t row = 0; row < screen->rows.count; row++) {
            measure_passage(meter, next++, row);
        }
        note_peak(meter, wording, screen->name.text);
    }
    map_free(meter->context, &meter->resident);
}

// One slot can show any of its characters, so it needs one even where the project keeps none.
static void measure_alphabet(Meter *meter, const ProjectRuntime *runtime) {
    const Piece whole = {PIECE_TEXT, .length = span_of(runtime->alphabet.text).length};
    measure_text(meter, &runtime->alphabet, &whole, EVERY_ROW, false);
    meter->reserved = runtime->slots == 0 && meter->needs.drawn.count > 0 ? 1 : runtime->slots;
}

Needs needs_measure(Context *context, const Script *script, const Display *display) {
    const MapperOptions options = {.display = display, .fonts = script->fonts, .is_lossy = true};
    Meter meter = {context, script, mapper_new(context, &options), .needs = {.display = display}};
    if (script->project->runtime.alphabet.text != NULL) {
        measure_alphabet(&meter, &script->project->runtime);
    }
    for (size_t i = 0; i < script->wordings.count; i++) {
        measure_wording(&meter, &script->wordings.items[i]);
    }
    return meter.needs;
}

bool needs_are_met(const Needs *needs) {
    return needs->impossible.count == 0 && needs->slots <= needs->display->slots;
}
