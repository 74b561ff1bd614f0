// A value from a user's file or command line that remembers where each part of it was typed.
#ifndef CGFORGE_BASE_SOURCE_TEXT_H
#define CGFORGE_BASE_SOURCE_TEXT_H

#include "base/diagnostic.h"
#include "base/vector.h"

// From `offset` on, the text follows the file from this place. Quotes, escapes and wrapped lines
// each need one.
typedef struct {
    size_t offset;
    size_t line;
    size_t column;
} Anchor;

typedef struct {
    const char *text; // NULL when the value was not given
    Location where;
    VECTOR(Anchor) anchors; // by rising offset; with none, the text runs on from `where`
} SourceText;

SourceText source_text(const char *text, Location where);
Location source_text_at(const SourceText *source, size_t offset);

// Each reports what was expected, naming the value as `what`, and returns false.
bool source_text_number(Context *context, const SourceText *source, const char *what,
                        uint32_t least, uint32_t most, uint32_t *value);
bool source_text_flag(Context *context, const SourceText *source, const char *what, bool *value);
bool source_text_choice(Context *context, const SourceText *source, const char *what,
                        const char *const *choices, size_t count, size_t *chosen);

#endif
