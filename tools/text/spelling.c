#include "text/spelling.h"

#include <string.h>
#include <utf8proc.h>

#include "text/normal.h"

enum {
    FIRST_WIDE_KANA_FORM = 0x3001,
    FIRST_HIRAGANA = 0x3041,
    LAST_HIRAGANA = 0x3096,
    COMBINING_VOICED_MARK = 0x3099,
    COMBINING_SEMI_VOICED_MARK = 0x309A,
    HIRAGANA_TO_KATAKANA = 0x60,
    LAST_WIDE_KANA_FORM = 0x30FC,
    FIRST_NARROW_KANA_FORM = 0xFF61,
};

static void load(Spellings *spellings) {
    if (spellings->is_loaded) {
        return;
    }
    spellings->is_loaded = true;
    const Records records = records_embedded(spellings->context, "fonts/spellings.txt");
    for (size_t i = 0; i < records.count; i++) {
        if (strcmp(records.items[i].name, "same shape") == 0) {
            table_add_groups(spellings->context, &spellings->twins, &records.items[i]);
        } else {
            table_add(spellings->context, &spellings->spellings, &records.items[i]);
        }
    }
}

static CodePoint wide_form(CodePoint narrow) {
    CodePoint wide = narrow;
    int unused_state = 0;
    utf8proc_decompose_char(narrow, &wide, 1, UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT, &unused_state);
    return wide;
}

// ｶ for カ, and カ for ｶ.
static CodePoint other_width(CodePoint kana) {
    if (kana >= FIRST_NARROW_KANA_FORM && kana <= NARROW_SEMI_VOICED_MARK) {
        return wide_form(kana);
    }
    if (kana < FIRST_WIDE_KANA_FORM || kana > LAST_WIDE_KANA_FORM) {
        return NO_CODE_POINT;
    }
    for (CodePoint narrow = FIRST_NARROW_KANA_FORM; narrow <= NARROW_SEMI_VOICED_MARK; narrow++) {
        if (wide_form(narrow) == kana) {
            return narrow;
        }
    }
    return NO_CODE_POINT;
}

Span spelling_twins(Spellings *spellings, Span cluster) {
    load(spellings);
    Span twins = span_of("");
    if (table_find(&spellings->twins, cluster, &twins)) {
        return twins;
    }
    const CodePoint other = other_width(sole_code_point(cluster));
    return other != NO_CODE_POINT ? code_point_text(spellings->context, other) : twins;
}

static bool split_off_voicing(Context *context, Span cluster, Spelling *spelling) {
    if (!cluster_split_last(context, cluster, &spelling->head, &spelling->tail)) {
        return false;
    }
    const CodePoint mark = first_code_point(spelling->tail);
    return is_spacing_voicing_mark(mark) || mark == COMBINING_VOICED_MARK ||
           mark == COMBINING_SEMI_VOICED_MARK;
}

// Raised, lowered, circled and fraction forms mean something that their plain letters do not.
static bool is_only_typography(CodePoint code_point, Span plain) {
    switch (utf8proc_get_property(code_point)->decomp_type) {
    case UTF8PROC_DECOMP_TYPE_COMPAT:
    case UTF8PROC_DECOMP_TYPE_FONT:
    case UTF8PROC_DECOMP_TYPE_NARROW:
    case UTF8PROC_DECOMP_TYPE_NOBREAK:
    case UTF8PROC_DECOMP_TYPE_SMALL:
    case UTF8PROC_DECOMP_TYPE_WIDE:
        return true;
    case UTF8PROC_DECOMP_TYPE_SQUARE:
        return utf8_length(plain) > 1; // a unit such as ㎏, not a letter in a box
    default:
        return false;
    }
}

bool spelling_find(Spellings *spellings, Span cluster, Spelling *spelling) {
    Context *context = spellings->context;
    load(spellings);
    if (split_off_voicing(context, cluster, spelling)) {
        return true;
    }
    spelling->tail = span_of("");
    if (table_find(&spellings->spellings, cluster, &spelling->head)) {
        return spelling->head.length > 0;
    }
    const CodePoint code_point = sole_code_point(cluster);
    if (code_point >= FIRST_HIRAGANA && code_point <= LAST_HIRAGANA) {
        spelling->head = code_point_text(context, code_point + HIRAGANA_TO_KATAKANA);
        return true;
    }
    spelling->head = normal_form(context, cluster, FORM_COMPATIBLE);
    return code_point != NO_CODE_POINT && is_only_typography(code_point, spelling->head) &&
           !span_equals(spelling->head, cluster);
}
