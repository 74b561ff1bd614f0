#include "device/rom.h"

#include "base/embedded.h"
#include "base/path.h"
#include "base/unicode.h"

#define ROM_FOLDER "fonts/roms/"

Names rom_names(Context *context) {
    Names names = {0};
    for (size_t i = 0; i < embedded_file_count; i++) {
        const char *path = embedded_files[i].path;
        if (span_is(path_folder(path), ROM_FOLDER) && span_is(path_extension(path), "rom")) {
            VECTOR_PUSH(context, &names, span_copy(context, path_stem(path)));
        }
    }
    return names;
}

bool rom_is_builtin(Context *context, const char *name) {
    const Names names = rom_names(context);
    for (size_t i = 0; i < names.count; i++) {
        if (span_is_any_case(span_trim(span_of(name)), names.items[i])) {
            return true;
        }
    }
    return false;
}

CodeSet rom_drawn_codes(const Rom *rom) {
    CodeSet codes;
    for (size_t code = 0; code < CODE_COUNT; code++) {
        codes.has[code] = !glyph_is_blank(&rom->glyphs[code]);
    }
    return codes;
}

CodeSet rom_unlabelled_codes(const Rom *rom) {
    CodeSet codes = rom_drawn_codes(rom);
    for (size_t code = 0; code < CODE_COUNT; code++) {
        codes.has[code] =
            codes.has[code] && rom->labels[code].count == 0 && !rom->has_no_character.has[code];
    }
    return codes;
}

void rom_add_labels(Context *context, Rom *rom, uint8_t code, Span text) {
    Span word;
    while (span_take_word(&text, &word)) {
        Buffer label = buffer_new(context);
        CodePoint code_point = NO_CODE_POINT;
        if (code_point_parse(word, &code_point)) {
            buffer_add_code_point(&label, code_point);
        } else {
            buffer_add(&label, word);
        }
        VECTOR_PUSH(context, &rom->labels[code], buffer_text(&label));
    }
}

static bool read_heading(Context *context, const Record *record, Rom *rom) {
    rom->title = record_text(record, "title", "");
    rom->source = record_text(record, "source", "");
    rom->caveat = record_text(record, "caveat", NULL);
    Span controllers = span_of(record_text(record, "controllers", ""));
    Span controller;
    while (span_take_word(&controllers, &controller)) {
        VECTOR_PUSH(context, &rom->controllers, span_copy(context, controller));
    }
    const SourceText select = record_value(record, "select");
    uint32_t number = 0;
    if (select.text != NULL && !source_text_number(context, &select, "select", 0, 3, &number)) {
        return false;
    }
    rom->select = (uint8_t)number;
    return true;
}

static bool read_code(Context *context, const Record *record, Rom *rom) {
    uint32_t code = 0;
    if (!span_to_number(span_of(record->name), HEXADECIMAL, UINT8_MAX, &code) ||
        code < FIRST_ROM_CODE || rom->defined.has[code]) {
        report_error(context, record->where, "expected a code from 10 to FF, each once");
        return false;
    }
    rom->defined.has[code] = true;
    rom->glyphs[code] = record->dots;
    rom->notes[code] = record_text(record, "note", NULL);
    rom_add_labels(context, rom, (uint8_t)code, span_of(record_text(record, "char", "")));
    return true;
}

const Rom *rom_builtin(Context *context, const SourceText *name) {
    const Names names = rom_names(context);
    size_t chosen = 0;
    if (!source_text_choice(context, name, "ROM", names.items, names.count, &chosen) ||
        chosen >= names.count) {
        return NULL;
    }
    Rom *rom = CONTEXT_NEW(context, Rom, 1);
    rom->name = names.items[chosen];
    rom->table = rom->name;
    const char *path = context_format(context, ROM_FOLDER "%s.rom", rom->name);
    Records records = {0};
    bool is_valid = records_parse(context, path, embedded_content(path), &records);
    for (size_t i = 0; is_valid && i < records.count; i++) {
        const Record *record = &records.items[i];
        is_valid = i == 0 ? read_heading(context, record, rom) : read_code(context, record, rom);
    }
    context_free(context, records.items);
    return is_valid ? rom : NULL;
}
