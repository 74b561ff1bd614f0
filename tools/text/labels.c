#include "text/labels.h"

#include "text/normal.h"

static void add_code(Context *context, Labels *labels, const Names *names, size_t code,
                     bool only_own_value) {
    for (size_t i = 0; i < names->count; i++) {
        const Span name = span_of(names->items[i]);
        if (only_own_value != (sole_code_point(name) == (CodePoint)code)) {
            continue;
        }
        const Span label = normal_form(context, name, FORM_COMPOSED);
        if (label.length > 0) {
            map_intern(context, &labels->codes, label, code);
        }
        if (utf8_length(label) > 1) {
            VECTOR_PUSH(context, &labels->sequences, label);
        }
    }
}

static void add_codes(Context *context, Labels *labels, const Display *display,
                      bool only_own_value) {
    for (size_t code = FIRST_ROM_CODE; code < CODE_COUNT; code++) {
        if (display->allowed.has[code]) {
            add_code(context, labels, &display->rom->labels[code], code, only_own_value);
        }
    }
}

Labels labels_of(Context *context, const Display *display) {
    Labels labels = {0};
    add_codes(context, &labels, display, true);
    add_codes(context, &labels, display, false);
    return labels;
}
