// Whether a translation has the fields and printf conversions of its source.
#ifndef CGFORGE_PLAN_AGREEMENT_H
#define CGFORGE_PLAN_AGREEMENT_H

#include "import/po.h"

typedef struct {
    const char *source;
    const SourceText *translation;
    FormatKind format;
    bool may_drop_number; // a plural form for so few numbers that it can spell them out
    bool names_glyphs;    // {bell} is a project's glyph, which no program fills in
} Pairing;

// The entry's own flag, else a guess from its msgid.
FormatKind message_format(Context *context, const Message *message);

// Reports "field-mismatch" and "format-mismatch".
void agreement_check(Context *context, const Pairing *pairing);

#endif
