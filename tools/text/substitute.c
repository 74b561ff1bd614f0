#include "text/substitute.h"

#include <utf8proc.h>

#include "text/normal.h"

#define LAST_RESORT "?"

enum { MOST_RUNGS = 5 };

static Span capitalised(const LadderRequest *request, Span text) {
    Buffer result = buffer_new(request->context);
    do {
        buffer_add_code_point(&result, utf8proc_toupper(utf8_take(&text)));
    } while (request->is_among_capitals && text.length > 0);
    buffer_add(&result, text);
    return buffer_span(&result);
}

// The tables list small letters; capitals follow from them.
static bool find_listed(const LadderRequest *request, const Table *table, Span cluster,
                        Span *text) {
    const CodePoint letter = sole_code_point(cluster);
    if (table_find(table, cluster, text)) {
        return true;
    }
    if (!is_capital(letter) ||
        !table_find(table, code_point_text(request->context, utf8proc_tolower(letter)), text)) {
        return false;
    }
    *text = capitalised(request, *text);
    return true;
}

// Letters only: without its stroke, ≠ would say the opposite.
static bool drop_accent(Context *context, Span cluster, Span *base) {
    const CodePoint letter = first_code_point(cluster);
    Span mark;
    return (is_capital(letter) || is_small_letter(letter)) &&
           cluster_split_last(context, cluster, base, &mark);
}

// One step from a cluster towards what a ROM has.
static Harm roughen(const LadderRequest *request, Span written, Span *text) {
    const Span cluster = normal_form(request->context, written, FORM_COMPOSED);
    const Convention *convention = request->convention;
    if (convention != NULL && find_listed(request, &convention->customs, cluster, text)) {
        // A change of alphabet hurts no less for being the customary one.
        Span usual;
        return find_listed(request, &request->conventions->transliterations, cluster, &usual)
                   ? HARM_TRANSLITERATION
                   : HARM_CUSTOMARY;
    }
    if (find_listed(request, &request->conventions->likenesses, cluster, text)) {
        return HARM_LIKENESS;
    }
    if (find_listed(request, &request->conventions->transliterations, cluster, text)) {
        return HARM_TRANSLITERATION;
    }
    if (drop_accent(request->context, cluster, text)) {
        return HARM_ACCENT;
    }
    *text = normal_form(request->context, cluster, FORM_COMPATIBLE);
    if (!span_equals(*text, cluster)) {
        return HARM_TRANSLITERATION;
    }
    *text = span_of(LAST_RESORT);
    return HARM_UNKNOWN;
}

static bool is_in_rom(const Rendering *rendering) {
    return rendering->outcome == OUTCOME_SHOWN &&
           cells_are_in_rom(rendering->cells.items, rendering->cells.count);
}

// Roughens each cluster that is not in the ROM.
static Substitute next_rung(const LadderRequest *request, Span text, Harm harm) {
    Buffer rougher = buffer_new(request->context);
    while (text.length > 0) {
        Span part = repertoire_take(request->repertoire, &text);
        if (!is_in_rom(repertoire_find(request->repertoire, part))) {
            const Harm step = roughen(request, part, &part);
            harm = step > harm ? step : harm;
        }
        buffer_add(&rougher, part);
    }
    return (Substitute){.text = buffer_text(&rougher), .harm = harm};
}

static bool find_cells(const LadderRequest *request, Substitute *rung) {
    for (Span text = span_of(rung->text); text.length > 0;) {
        const Span part = repertoire_take(request->repertoire, &text);
        const Rendering *rendering = repertoire_find(request->repertoire, part);
        if (rendering->outcome != OUTCOME_SHOWN) {
            return false;
        }
        for (size_t i = 0; i < rendering->cells.count; i++) {
            VECTOR_PUSH(request->context, &rung->cells, rendering->cells.items[i]);
        }
    }
    return true;
}

Ladder ladder_new(const LadderRequest *request, Span cluster) {
    Ladder ladder = {0};
    Substitute rung = {.harm = HARM_CUSTOMARY};
    for (size_t i = 0; i < MOST_RUNGS; i++) {
        rung = next_rung(request, i == 0 ? cluster : span_of(rung.text), rung.harm);
        if (find_cells(request, &rung)) {
            VECTOR_PUSH(request->context, &ladder, rung);
            if (cells_are_in_rom(rung.cells.items, rung.cells.count)) {
                return ladder;
            }
        }
    }
    // Only a dump with few labels lacks even the question mark.
    Substitute blank = {" ", .harm = HARM_UNKNOWN};
    VECTOR_PUSH(request->context, &blank.cells, (Cell){.code = BLANK_CODE});
    VECTOR_PUSH(request->context, &ladder, blank);
    return ladder;
}

const Substitute *ladder_choose(const Ladder *ladder, const GlyphSet *in_slots) {
    const Substitute *rung = ladder->items;
    while (!glyph_set_covers(in_slots, rung->cells.items, rung->cells.count)) {
        rung++;
    }
    return rung;
}
