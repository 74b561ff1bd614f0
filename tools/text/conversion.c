#include "text/conversion.h"

#include <string.h>

#include "text/normal.h"

#define OPTIONS "0123456789$-+ #'*."
#define SIZES "hljztL"
#define TYPES "diouxXfFeEgGaAcsSpn%" // S is avr-libc's string in flash

enum { LONGEST_CONVERSION = 32 };

static bool starts_with_any(Span text, const char *characters) {
    return text.length > 0 && text.data[0] != '\0' && strchr(characters, text.data[0]) != NULL;
}

static Span skip_any(Span text, const char *characters) {
    while (starts_with_any(text, characters)) {
        text = span_from(text, 1);
    }
    return text;
}

size_t conversion_length(Span text) {
    if (!span_starts_with(text, "%") || span_starts_with(text, "% ")) {
        return 0;
    }
    const Span body = span_from(span_head(text, LONGEST_CONVERSION), 1);
    const Span type = skip_any(skip_any(body, OPTIONS), SIZES);
    if (!starts_with_any(type, TYPES)) {
        return 0;
    }
    const size_t before_type = (size_t)(type.data - text.data);
    Span rest = span_from(text, before_type);
    return cluster_take(&rest).length == 1 ? before_type + 1 : 0;
}
