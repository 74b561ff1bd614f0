#include "base/record.h"

#include <string.h>

#include "base/embedded.h"

enum { MOST_BAD_LINES = 20 };

static bool add_property(Context *context, Span line, Location where, Record *record) {
    Span key;
    Span value;
    if (!span_split(line, '=', &key, &value)) {
        return false;
    }
    value = span_trim(value);
    where.column += (size_t)(value.data - line.data);
    const Property property = {span_copy(context, span_trim(key)),
                               source_text(span_copy(context, value), where)};
    VECTOR_PUSH(context, &record->properties, property);
    return true;
}

static bool parse_line(Context *context, Span line, Location where, Records *records) {
    const Span trimmed = span_trim(line);
    Record *record = records->count > 0 ? &records->items[records->count - 1] : NULL;
    uint8_t row = 0;
    if (record != NULL && glyph_row_from_art(trimmed, &row)) {
        const bool has_room = record->dot_rows < GLYPH_MAX_ROWS;
        if (has_room) {
            record->dots.rows[record->dot_rows++] = row;
        }
        return has_room;
    }
    // A row of the wrong width must not pass for a comment.
    const bool is_comment =
        span_starts_with(line, "#") || span_starts_with(trimmed, "# ") || span_is(trimmed, "#");
    if (trimmed.length == 0 || is_comment) {
        return true;
    }
    if (trimmed.data[0] == '[' && trimmed.data[trimmed.length - 1] == ']') {
        const Span name = {trimmed.data + 1, trimmed.length - 2};
        VECTOR_PUSH(context, records, (Record){.name = span_copy(context, name), .where = where});
        return true;
    }
    return record != NULL && add_property(context, line, where, record);
}

bool records_parse(Context *context, const char *file, Span text, Records *records) {
    size_t bad_lines = 0;
    Span line;
    for (Location where = {file, 1, 1}; bad_lines < MOST_BAD_LINES && span_take_line(&text, &line);
         where.line++) {
        if (!parse_line(context, line, where, records)) {
            report_error(context, where,
                         "expected '[name]', then 'key = value' or a row of five dots, not %s",
                         quote_span(context, span_trim(line)));
            bad_lines++;
        }
    }
    return bad_lines == 0;
}

Records records_embedded(Context *context, const char *path) {
    Records records = {0};
    records_parse(context, path, embedded_content(path), &records);
    return records;
}

const Record *records_choose(Context *context, const Records *records, const SourceText *name,
                             const char *what) {
    const char **names = CONTEXT_NEW(context, const char *, records->count);
    for (size_t i = 0; i < records->count; i++) {
        names[i] = records->items[i].name;
    }
    size_t chosen = 0;
    if (!source_text_choice(context, name, what, names, records->count, &chosen)) {
        return NULL;
    }
    return &records->items[chosen];
}

SourceText record_value(const Record *record, const char *key) {
    for (size_t i = 0; i < record->properties.count; i++) {
        if (strcmp(record->properties.items[i].key, key) == 0) {
            return record->properties.items[i].value;
        }
    }
    return source_text(NULL, record->where);
}

const char *record_text(const Record *record, const char *key, const char *otherwise) {
    const char *text = record_value(record, key).text;
    return text != NULL ? text : otherwise;
}

bool record_lists(const Record *record, const char *key, const char *word) {
    Span rest = span_of(record_text(record, key, ""));
    Span listed;
    while (span_take_word(&rest, &listed)) {
        if (span_is_any_case(listed, word)) {
            return true;
        }
    }
    return false;
}
