#include "text/convention.h"

#include <string.h>
#include <strings.h>
#include <utf8proc.h>

#define UNDETERMINED_LANGUAGE "und" // as in ISO 639-2

Conventions conventions_load(Context *context) {
    Conventions conventions = {0};
    const Records records = records_embedded(context, "fonts/substitutes.txt");
    for (size_t i = 0; i < records.count; i++) {
        const Record *record = &records.items[i];
        Span name = span_of(record->name);
        if (span_take_prefix(&name, "language ")) {
            Convention convention = {.languages = name.data};
            table_add(context, &convention.customs, record);
            VECTOR_PUSH(context, &conventions.list, convention);
        } else if (span_is(name, "likeness")) {
            table_add(context, &conventions.likenesses, record);
        } else {
            table_add(context, &conventions.transliterations, record);
        }
    }
    return conventions;
}

const Convention *convention_of_language(const Conventions *conventions, const char *language) {
    const char *name = language != NULL ? language : UNDETERMINED_LANGUAGE;
    const size_t length = strcspn(name, "_-.@");
    for (size_t i = 0; i < conventions->list.count; i++) {
        Span rest = span_of(conventions->list.items[i].languages);
        Span listed;
        while (span_take_word(&rest, &listed)) {
            if (listed.length == length && strncasecmp(listed.data, name, length) == 0) {
                return &conventions->list.items[i];
            }
        }
    }
    return NULL;
}

static bool is_clue(const Convention *convention, CodePoint letter) {
    Span clues = span_of("");
    table_find(&convention->customs, span_of("clues"), &clues);
    while (clues.length > 0) {
        const CodePoint clue = utf8_take(&clues);
        if (clue == letter || clue == utf8proc_tolower(letter)) {
            return true;
        }
    }
    return false;
}

const Convention *convention_guess(const Conventions *conventions, const Convention *guess,
                                   CodePoint letter) {
    for (size_t i = 0; letter >= ASCII_END && i < conventions->list.count; i++) {
        const Convention *convention = &conventions->list.items[i];
        if (convention == guess || is_clue(convention, letter)) {
            return convention;
        }
    }
    return guess;
}
