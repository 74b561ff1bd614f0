// Text by character, from lines such as "‘ ’ = '" in a data file. Each word is literal, or like
// U+00A0. Start a table as {0}.
#ifndef CGFORGE_TEXT_TABLE_H
#define CGFORGE_TEXT_TABLE_H

#include "base/map.h"
#include "base/record.h"

typedef struct {
    Map index;
    VECTOR(Span) values;
} Table;

// Each word before the "=" stands for the words after it, joined. The first entry for a key wins.
void table_add(Context *context, Table *table, const Record *record);

// Each character of a line stands for all the characters of that line.
void table_add_groups(Context *context, Table *table, const Record *record);

bool table_find(const Table *table, Span key, Span *value);

#endif
