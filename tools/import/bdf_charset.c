// Which charset a BDF font is in: what the user says, else its properties, else its name.
#include <string.h>

#include "import/bdf.h"

// An X font name ends in "-REGISTRY-ENCODING".
static bool find_in_font_name(Context *context, const SourceText *name, Charset *charset) {
    size_t dashes = 0;
    for (size_t at = name->text != NULL ? strlen(name->text) : 0; at > 0; at--) {
        if (name->text[at - 1] == '-' && ++dashes == 2) {
            return charset_find(context, span_of(&name->text[at]), charset);
        }
    }
    return false;
}

// ASCII is the same nearly everywhere, and only Unicode is common for codes over a byte.
static bool depends_on_charset(const Face *face) {
    bool has_upper_half = false;
    for (size_t i = 0; i < face->shapes.count; i++) {
        if (face->shapes.items[i].character > UINT8_MAX) {
            return false;
        }
        has_upper_half |= face->shapes.items[i].character >= ASCII_END;
    }
    return has_upper_half;
}

static bool trust_properties(Context *context, const GlyphSettings *settings,
                             const BdfCharsetClaims *claims, Charset *charset) {
    const char *stated = claims->registry.text;
    if (claims->encoding.text != NULL) {
        stated = context_format(context, "%s-%s", stated, claims->encoding.text);
    }
    if (!charset_find(context, span_of(stated), charset) &&
        !charset_find(context, span_of(claims->registry.text), charset)) {
        report_error(context, claims->registry.where,
                     "unknown charset %s; name the right one, as in %s", quote(context, stated),
                     spell_option(context, settings, "charset", "unicode"));
        return false;
    }
    Charset named;
    if (charset->encoding != NULL || !span_is(span_of(charset->name), "unicode")) {
        if (find_in_font_name(context, &claims->font_name, &named) && named.encoding != NULL &&
            strcmp(named.name, charset->name) != 0) {
            report_warning(context, claims->registry.where,
                           "read as %s, though the font's name says %s; %s or %s settles it",
                           charset->name, named.name,
                           spell_option(context, settings, "charset", named.name),
                           spell_option(context, settings, "charset", charset->name));
        }
    }
    return true;
}

static bool choose_charset(Context *context, const GlyphSettings *settings,
                           const BdfCharsetClaims *claims, Face *face) {
    if (settings->charset.text != NULL) {
        return charset_choose(context, &settings->charset, &face->charset);
    }
    if (claims->registry.text != NULL) {
        return trust_properties(context, settings, claims, &face->charset);
    }
    if (!find_in_font_name(context, &claims->font_name, &face->charset) &&
        depends_on_charset(face)) {
        report_warning(context, IN_FILE(settings->file),
                       "the font states no charset, and is read as iso8859-1; %s settles it",
                       spell_option(context, settings, "charset", "NAME"));
    }
    return true;
}

bool bdf_apply_charset(Context *context, const GlyphSettings *settings,
                       const BdfCharsetClaims *claims, Face *face) {
    CodeReader reader;
    if (!choose_charset(context, settings, claims, face) ||
        !code_reader_open(context, &face->charset, IN_FILE(settings->file), &reader)) {
        return false;
    }
    for (size_t i = 0; i < face->shapes.count; i++) {
        Shape *shape = &face->shapes.items[i];
        shape->character = code_reader_character(&reader, (uint32_t)shape->character);
    }
    code_reader_close(&reader);
    return true;
}
