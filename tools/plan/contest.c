#include "plan/contest.h"

#include <stdlib.h>

#include "text/normal.h"

enum { MOST_LISTED_CLAIMS = 64, CLAIMS_WITHOUT_A_MAP = 32 };

// Dots that want a slot.
typedef struct {
    size_t index; // in the order of first use
    bool is_fixed;
    uint64_t harm; // of going without
} Rank;

static bool needs_slot(const GlyphSet *in_slots, const Character *character) {
    return !glyph_set_covers(in_slots, character->cells, character->cell_count);
}

// The count of claims if it is a new one. Most texts have so few that a map would only cost time.
static size_t claim_index(Contest *contest, const Character *character) {
    const size_t count = contest->claims.count;
    for (size_t i = 0; i < count && i < CLAIMS_WITHOUT_A_MAP; i++) {
        const Character *first = &contest->claims.items[i].first;
        if (first->cells == character->cells && span_equals(first->text, character->text)) {
            return i;
        }
    }
    return count < CLAIMS_WITHOUT_A_MAP ? count
                                        : map_intern(mapper_context(contest->mapper),
                                                     &contest->by_text, character->text, count);
}

void contest_enter(Contest *contest, const Character *character) {
    Context *context = mapper_context(contest->mapper);
    if (mapper_options(contest->mapper)->is_lossy && !character->is_fixed &&
        character->text.length > 1) {
        contest->guess = mapper_guess(contest->mapper, contest->guess, character->text);
    }
    if (cells_are_in_rom(character->cells, character->cell_count)) {
        return;
    }
    // The cells of one picture have one text, but dots of their own.
    const size_t count = contest->claims.count;
    const size_t index = character->is_fixed ? count : claim_index(contest, character);
    if (index == count) {
        Claim claim = {*character, .text = span_copy(context, character->text)};
        claim.first.text.data = claim.text;
        VECTOR_PUSH(context, &contest->claims, claim);
    }
    contest->claims.items[index].count++;
}

static int compare_ranks(const void *left_item, const void *right_item) {
    const Rank *left = left_item;
    const Rank *right = right_item;
    if (left->is_fixed != right->is_fixed) {
        return left->is_fixed ? -1 : 1;
    }
    if (left->harm != right->harm) {
        return left->harm > right->harm ? -1 : 1;
    }
    return left->index < right->index ? -1 : 1;
}

// What is lost if these dots alone of all that are wanted get no slot.
static uint64_t harm_without(const Contest *contest, const Claim *claim, GlyphSet *wanted,
                             size_t index) {
    const Glyph dots = wanted->items[index];
    wanted->items[index] = (Glyph){0};
    const Ladder *ladder = mapper_ladder(contest->mapper, contest->guess, claim->first.text, false);
    const Harm harm = ladder_choose(ladder, wanted)->harm;
    wanted->items[index] = dots;
    return (uint64_t)harm * claim->count;
}

static void weigh(const Contest *contest, const Claim *claim, GlyphSet *wanted, Rank *ranks) {
    for (size_t i = 0; i < claim->first.cell_count; i++) {
        const Cell *cell = &claim->first.cells[i];
        if (!cell->needs_slot) {
            continue;
        }
        const size_t index = glyph_set_index(wanted, &cell->dots);
        if (claim->first.is_fixed) {
            ranks[index].is_fixed = true;
        } else {
            ranks[index].harm += harm_without(contest, claim, wanted, index);
        }
    }
}

// The winners are all the wanted dots at first, the `held` ones in front. False if fixed ones lose.
static bool keep_the_most_missed(Contest *contest, size_t held, size_t free_slots) {
    Context *context = mapper_context(contest->mapper);
    const size_t count = contest->winners.count;
    Rank *ranks = CONTEXT_NEW(context, Rank, count);
    for (size_t i = 0; i < count; i++) {
        ranks[i] = (Rank){i, .is_fixed = i < held};
    }
    for (size_t i = 0; i < contest->claims.count; i++) {
        weigh(contest, &contest->claims.items[i], &contest->winners, ranks);
    }
    qsort(ranks, count, sizeof *ranks, compare_ranks);
    const bool fixed_ones_fit = !ranks[held + free_slots].is_fixed;
    if (fixed_ones_fit) {
        GlyphSet kept = {0};
        for (size_t i = 0; i < held + free_slots; i++) {
            VECTOR_PUSH(context, &kept, contest->winners.items[ranks[i].index]);
        }
        context_free(context, contest->winners.items);
        contest->winners = kept;
    }
    context_free(context, ranks);
    return fixed_ones_fit;
}

static const char *list_claims(Context *context, const Contest *contest, const GlyphSet *held,
                               bool only_fixed) {
    Buffer list = buffer_new(context);
    Map listed = {0};
    for (size_t i = 0; i < contest->claims.count; i++) {
        const Character *character = &contest->claims.items[i].first;
        const Span text = normal_form(context, character->text, FORM_COMPOSED);
        if (needs_slot(held, character) && (character->is_fixed || !only_fixed) &&
            map_intern(context, &listed, text, i) == i && listed.count <= MOST_LISTED_CLAIMS) {
            buffer_add_char(&list, ' ');
            buffer_add_printable(&list, text);
        }
    }
    if (listed.count > MOST_LISTED_CLAIMS) {
        buffer_add_format(&list, " and %zu more", listed.count - MOST_LISTED_CLAIMS);
    }
    return buffer_text(&list);
}

static const char *shortage_advice(const MapperOptions *options, bool substitutes_help) {
    if (options->is_lossy || !substitutes_help) {
        return "use fewer of them at once";
    }
    return options->is_project
               ? "use fewer at once, or a ROM that has some (rom:), or substitutes (lossy: yes)"
               : "use fewer at once, or a ROM that has some (--rom), or substitutes (--lossy)";
}

static void report_shortage(const Contest *contest, const Budget *budget, size_t held) {
    Context *context = mapper_context(contest->mapper);
    const MapperOptions *options = mapper_options(contest->mapper);
    const GlyphSet held_set = {contest->winners.items, held, held};
    Context scratch = {.on_out_of_memory = context->on_out_of_memory};
    GlyphSet wanted = {0};
    GlyphSet fixed = {0}; // as far as it takes to tell whether they alone are too many
    for (size_t i = 0; i < held; i++) {
        VECTOR_PUSH(&scratch, &fixed, held_set.items[i]);
        VECTOR_PUSH(&scratch, &wanted, held_set.items[i]);
    }
    Character first_loser = {0};
    for (size_t i = 0; i < contest->claims.count; i++) {
        const Character *character = &contest->claims.items[i].first;
        if (wanted.count <= held + budget->free_slots) {
            first_loser = *character;
        }
        if (character->is_fixed && fixed.count <= held + budget->free_slots) {
            characters_add_glyphs(&scratch, character, 1, &fixed);
        }
        // With a lossy mapper, only what is fixed is at fault.
        if (character->is_fixed || !options->is_lossy) {
            characters_add_glyphs(&scratch, character, 1, &wanted);
        }
    }
    const size_t needed = wanted.count - held;
    report(context, SEVERITY_ERROR, RULE_TOO_MANY_SLOTS, first_loser.where,
           "no CGRAM slot is left for %s: %s needs %zu slot%s and has %zu%s\n"
           "  these compete:%s\n  %s",
           quote_span(&scratch, first_loser.text), budget->subject, needed, needed == 1 ? "" : "s",
           budget->free_slots,
           budget->held_note != NULL ? context_format(&scratch, " (%s)", budget->held_note) : "",
           list_claims(&scratch, contest, &held_set, options->is_lossy),
           shortage_advice(options, fixed.count <= held + budget->free_slots));
    context_release(&scratch);
}

bool contest_decide(Contest *contest, const Budget *budget) {
    Context *context = mapper_context(contest->mapper);
    contest->winners.count = 0;
    for (size_t i = 0; i < budget->held_count; i++) {
        glyph_set_add(context, &contest->winners, &budget->held[i]);
    }
    const size_t held = contest->winners.count;
    for (size_t i = 0; i < contest->claims.count; i++) {
        characters_add_glyphs(context, &contest->claims.items[i].first, 1, &contest->winners);
    }
    if (contest->winners.count <= held + budget->free_slots ||
        (mapper_options(contest->mapper)->is_lossy &&
         keep_the_most_missed(contest, held, budget->free_slots))) {
        return true;
    }
    report_shortage(contest, budget, held);
    return false;
}

void contest_apply(Contest *contest, Character *character, CodePoint before, CodePoint after) {
    if (character->is_fixed ||
        (character->substitute == NULL && !needs_slot(&contest->winners, character))) {
        return;
    }
    const bool is_among_capitals =
        is_capital(after) || (is_capital(before) && !is_small_letter(after));
    const Ladder *ladder =
        mapper_ladder(contest->mapper, contest->guess, character->text, is_among_capitals);
    character_substitute(character, ladder_choose(ladder, &contest->winners));
}

void contest_report_substitute(const Contest *contest, const Character *character) {
    Context *context = mapper_context(contest->mapper);
    Context scratch = {.on_out_of_memory = context->on_out_of_memory};
    report(context, SEVERITY_WARNING, RULE_SUBSTITUTED, character->where, "%s is shown as %s: %s",
           character_name(&scratch, character->text), quote(&scratch, character->substitute),
           mapper_can_show(contest->mapper, character->text) ? "no CGRAM slot is left for it"
                                                             : "neither the ROM nor a font has it");
    context_release(&scratch);
}

void contest_clear(Contest *contest) {
    Context *context = mapper_context(contest->mapper);
    for (size_t i = 0; i < contest->claims.count; i++) {
        context_free(context, contest->claims.items[i].text);
    }
    map_free(context, &contest->by_text);
    context_free(context, contest->claims.items);
    context_free(context, contest->winners.items);
    *contest = (Contest){.mapper = contest->mapper};
}
