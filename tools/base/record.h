// The format of the data files under fonts/:
//
//     # a comment
//     [name]
//     key = value
//       ..#..        a row of dots
#ifndef CGFORGE_BASE_RECORD_H
#define CGFORGE_BASE_RECORD_H

#include "base/glyph.h"
#include "base/source_text.h"

typedef struct {
    const char *key;
    SourceText value;
} Property;

typedef struct {
    const char *name;
    Location where;
    VECTOR(Property) properties;
    Glyph dots;
    size_t dot_rows;
} Record;

typedef VECTOR(Record) Records;

bool records_parse(Context *context, const char *file, Span text, Records *records);
Records records_embedded(Context *context, const char *path);

// The record that a user named, in any letter case; else NULL, after an error about the `what`.
const Record *records_choose(Context *context, const Records *records, const SourceText *name,
                             const char *what);

// A value that is absent has no text, and the record's place.
SourceText record_value(const Record *record, const char *key);
const char *record_text(const Record *record, const char *key, const char *otherwise);

// Whether `word` is among the blank-separated words of a value.
bool record_lists(const Record *record, const char *key, const char *word);

#endif
