#include "device/timing.h"

enum {
    MILLISECOND = 1000,
    SECOND = 1000 * MILLISECOND,
    LONGEST_WAIT_IN_SECONDS = 10,
};

typedef struct {
    const char *name;
    uint32_t microseconds;
} Unit;

static const Unit units[] = {
    {"us", 1}, {"µs", 1}, {"μs", 1}, {"ms", MILLISECOND}, {"s", SECOND},
};

static bool scale(Span number, uint32_t unit, uint64_t *total) {
    Span whole;
    Span fraction;
    uint32_t value = 0;
    span_split(number, '.', &whole, &fraction);
    if (!span_to_number(whole, DECIMAL, UINT32_MAX, &value)) {
        return false;
    }
    *total = (uint64_t)value * unit;
    bool has_remainder = false;
    for (size_t i = 0; i < fraction.length; i++) {
        if (!span_to_number((Span){&fraction.data[i], 1}, DECIMAL, DECIMAL, &value)) {
            return false;
        }
        unit /= DECIMAL;
        *total += (uint64_t)value * unit;
        has_remainder = has_remainder || (unit == 0 && value != 0);
    }
    *total += has_remainder ? 1 : 0;
    return true;
}

bool duration_parse(Span text, uint32_t *microseconds) {
    text = span_trim(text);
    size_t length = 0;
    while (length < text.length &&
           (ascii_is_digit(text.data[length]) || text.data[length] == '.')) {
        length++;
    }
    const Span unit = span_trim(span_from(text, length));
    for (size_t i = 0; i < COUNT_OF(units); i++) {
        uint64_t total = 0;
        if (span_is_any_case(unit, units[i].name) &&
            scale(span_head(text, length), units[i].microseconds, &total)) {
            *microseconds = (uint32_t)total;
            return total > 0 && total <= (uint64_t)LONGEST_WAIT_IN_SECONDS * SECOND;
        }
    }
    return false;
}

void timing_override(Context *context, const Record *overrides, Timing *timing) {
    static const char *const names[] = {"power", "instruction", "data", "clear"};
    uint32_t *const waits[] = {&timing->power, &timing->instruction, &timing->data, &timing->clear};
    for (size_t i = 0; i < overrides->properties.count; i++) {
        const Property *property = &overrides->properties.items[i];
        const SourceText name = source_text(property->key, property->value.where);
        size_t chosen = 0;
        if (source_text_choice(context, &name, "wait", names, COUNT_OF(names), &chosen) &&
            !duration_parse(span_of(property->value.text), waits[chosen])) {
            report_error(context, property->value.where,
                         "%s is not a wait: write a number and its unit, such as '62 us' or "
                         "'2.2 ms', from 1 us to %d s",
                         quote(context, property->value.text), LONGEST_WAIT_IN_SECONDS);
        }
    }
}
