#include "text/table.h"

#include "text/normal.h"

static Span word_text(Context *context, Span word) {
    CodePoint code_point = NO_CODE_POINT;
    return code_point_parse(word, &code_point) ? code_point_text(context, code_point) : word;
}

static void add_words(Buffer *text, const char *words) {
    Span rest = span_of(words);
    Span word;
    while (span_take_word(&rest, &word)) {
        buffer_add(text, word_text(text->context, word));
    }
}

static void add_keys(Context *context, Table *table, const char *keys, Span value) {
    Span rest = span_of(keys);
    Span key;
    while (span_take_word(&rest, &key)) {
        map_intern(context, &table->index, word_text(context, key), table->values.count);
    }
    VECTOR_PUSH(context, &table->values, value);
}

void table_add(Context *context, Table *table, const Record *record) {
    for (size_t i = 0; i < record->properties.count; i++) {
        const Property *line = &record->properties.items[i];
        Buffer value = buffer_new(context);
        add_words(&value, line->value.text);
        add_keys(context, table, line->key, buffer_span(&value));
    }
}

void table_add_groups(Context *context, Table *table, const Record *record) {
    for (size_t i = 0; i < record->properties.count; i++) {
        const Property *line = &record->properties.items[i];
        Buffer group = buffer_new(context);
        add_words(&group, line->key);
        add_words(&group, line->value.text);
        add_keys(context, table, line->key, buffer_span(&group));
        add_keys(context, table, line->value.text, buffer_span(&group));
    }
}

bool table_find(const Table *table, Span key, Span *value) {
    size_t index = 0;
    if (!map_find(&table->index, key, &index)) {
        return false;
    }
    *value = table->values.items[index];
    return true;
}
