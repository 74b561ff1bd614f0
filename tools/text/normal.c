#include "text/normal.h"

#include <utf8proc.h>

enum { FIRST_COMBINING_MARK = 0x300, FIRST_GREEK = 0x370, FIRST_CYRILLIC_MARK = 0x483 };

Span normal_form(Context *context, Span text, NormalForm form) {
    static const unsigned options_of[] = {
        [FORM_COMPOSED] = UTF8PROC_COMPOSE,
        [FORM_DECOMPOSED] = UTF8PROC_DECOMPOSE,
        [FORM_COMPATIBLE] = UTF8PROC_COMPOSE | UTF8PROC_COMPAT,
    };
    if (text.length == 1) {
        return text;
    }
    const utf8proc_option_t options =
        (utf8proc_option_t)(options_of[form] | UTF8PROC_STABLE | UTF8PROC_IGNORE);
    CodePoint work[LONGEST_CLUSTER + 1];
    const utf8proc_ssize_t count = utf8proc_decompose(
        span_bytes(text), (utf8proc_ssize_t)text.length, work, LONGEST_CLUSTER, options);
    if (count < 0 || count > LONGEST_CLUSTER) {
        return text;
    }
    const Span normal = span_of_bytes(work, (size_t)utf8proc_reencode(work, count, options));
    return span_equals(normal, text) ? text : (Span){span_copy(context, normal), normal.length};
}

// Two of these in a row are never one cluster, CR LF apart, which we part too. Greek and Cyrillic
// have no mark before U+0483.
static bool stands_alone(CodePoint code_point) {
    return code_point < FIRST_COMBINING_MARK ||
           (code_point >= FIRST_GREEK && code_point < FIRST_CYRILLIC_MARK);
}

bool is_spacing_voicing_mark(CodePoint code_point) {
    return code_point == NARROW_VOICED_MARK || code_point == NARROW_SEMI_VOICED_MARK;
}

// Unicode joins any number of voicing marks to a kana, but each after the first is just a cell.
static bool starts_anew(CodePoint previous, CodePoint next) {
    return is_spacing_voicing_mark(previous) && is_spacing_voicing_mark(next);
}

Span cluster_take(Span *rest) {
    const Span whole = *rest;
    utf8proc_int32_t state = 0;
    CodePoint previous = utf8_take(rest);
    for (size_t taken = 1; taken < LONGEST_CLUSTER && rest->length > 0 && previous != NO_CODE_POINT;
         taken++) {
        Span after = *rest;
        const CodePoint next = utf8_take(&after);
        if (next == NO_CODE_POINT || (stands_alone(previous) && stands_alone(next)) ||
            starts_anew(previous, next) ||
            utf8proc_grapheme_break_stateful(previous, next, &state)) {
            break;
        }
        previous = next;
        *rest = after;
    }
    return span_head(whole, whole.length - rest->length);
}

bool cluster_split_last(Context *context, Span cluster, Span *base, Span *last) {
    const Span parts = normal_form(context, cluster, FORM_DECOMPOSED);
    *last = parts;
    for (Span rest = parts; rest.length > 0; utf8_take(&rest)) {
        *last = rest;
    }
    *base = span_head(parts, parts.length - last->length);
    return base->length > 0;
}

CodePoint first_code_point(Span text) {
    return text.length > 0 ? utf8_take(&text) : NO_CODE_POINT;
}

CodePoint sole_code_point(Span text) {
    const CodePoint first = text.length > 0 ? utf8_take(&text) : NO_CODE_POINT;
    return text.length == 0 ? first : NO_CODE_POINT;
}

Span code_point_text(Context *context, CodePoint code_point) {
    Buffer text = buffer_new(context);
    buffer_add_code_point(&text, code_point);
    return buffer_span(&text);
}

bool is_capital(CodePoint code_point) {
    return utf8proc_category(code_point) == UTF8PROC_CATEGORY_LU;
}

bool is_small_letter(CodePoint code_point) {
    return utf8proc_category(code_point) == UTF8PROC_CATEGORY_LL;
}
