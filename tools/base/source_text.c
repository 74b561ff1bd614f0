#include "base/source_text.h"

#include "base/suggest.h"
#include "base/unicode.h"

SourceText source_text(const char *text, Location where) {
    return (SourceText){.text = text, .where = where};
}

Location source_text_at(const SourceText *source, size_t offset) {
    Anchor anchor = {0, source->where.line, source->where.column};
    size_t low = 0;
    for (size_t high = source->anchors.count; low < high;) {
        const size_t middle = low + (high - low) / 2;
        if (source->anchors.items[middle].offset > offset) {
            high = middle;
        } else {
            anchor = source->anchors.items[middle];
            low = middle + 1;
        }
    }
    if (anchor.column != 0) {
        anchor.column += utf8_length((Span){source->text + anchor.offset, offset - anchor.offset});
    }
    return (Location){source->where.file, anchor.line, anchor.column};
}

bool source_text_number(Context *context, const SourceText *source, const char *what,
                        uint32_t least, uint32_t most, uint32_t *value) {
    if (span_to_number(span_trim(span_of(source->text)), DECIMAL, most, value) && *value >= least) {
        return true;
    }
    report_error(context, source->where, "%s must be a whole number from %u to %u, not %s", what,
                 least, most, quote(context, source->text));
    return false;
}

bool source_text_flag(Context *context, const SourceText *source, const char *what, bool *value) {
    static const char *const spellings[][2] = {{"no", "yes"}, {"false", "true"}, {"off", "on"}};
    const Span text = span_trim(span_of(source->text));
    for (size_t i = 0; i < COUNT_OF(spellings); i++) {
        const bool is_yes = span_is_any_case(text, spellings[i][true]);
        if (is_yes || span_is_any_case(text, spellings[i][false])) {
            *value = is_yes;
            return true;
        }
    }
    report_error(context, source->where, "%s must be yes or no, not %s", what,
                 quote(context, source->text));
    return false;
}

bool source_text_choice(Context *context, const SourceText *source, const char *what,
                        const char *const *choices, size_t count, size_t *chosen) {
    const Span text = span_trim(span_of(source->text));
    for (size_t i = 0; i < count; i++) {
        if (span_is_any_case(text, choices[i])) {
            *chosen = i;
            return true;
        }
    }
    report_error(context, source->where, "unknown %s %s%s", what, quote_span(context, text),
                 suggest(context, text, choices, count));
    return false;
}
