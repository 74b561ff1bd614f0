#include "device/code_set.h"

size_t code_set_count(const CodeSet *set) {
    size_t count = 0;
    for (size_t code = 0; code < CODE_COUNT; code++) {
        count += set->has[code] ? 1 : 0;
    }
    return count;
}

bool code_range_parse(Span text, uint8_t *first, uint8_t *last) {
    Span start;
    Span end;
    if (!span_split(text, '-', &start, &end)) {
        end = start;
    }
    uint32_t low = 0;
    uint32_t high = 0;
    if (!span_to_number(start, HEXADECIMAL, UINT8_MAX, &low) ||
        !span_to_number(end, HEXADECIMAL, UINT8_MAX, &high)) {
        return false;
    }
    *first = (uint8_t)low;
    *last = (uint8_t)high;
    return low <= high;
}

bool code_set_parse(Span text, CodeSet *set) {
    *set = (CodeSet){{false}};
    Span range;
    while (span_take_word(&text, &range)) {
        uint8_t first = 0;
        uint8_t last = 0;
        if (!code_range_parse(range, &first, &last)) {
            return false;
        }
        for (size_t code = first; code <= last; code++) {
            set->has[code] = true;
        }
    }
    return true;
}

void buffer_add_code_set(Buffer *buffer, const CodeSet *set) {
    const char *separator = "";
    for (size_t code = 0; code < CODE_COUNT; code++) {
        const bool follows_one = code > 0 && set->has[code - 1];
        const bool precedes_one = code + 1 < CODE_COUNT && set->has[code + 1];
        if (set->has[code] && !follows_one) {
            buffer_add_format(buffer, "%s%02zX", separator, code);
            separator = " ";
        } else if (set->has[code] && !precedes_one) {
            buffer_add_format(buffer, "-%02zX", code);
        }
    }
}

const char *code_set_text(Context *context, const CodeSet *set) {
    Buffer text = buffer_new(context);
    buffer_add_code_set(&text, set);
    return buffer_text(&text);
}
