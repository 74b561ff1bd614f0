#include "sequence/alphabet_table.h"

#include "cgforge_text.h"
#include "plan/alphabet.h"
#include "sequence/instructions.h"
#include "sequence/writer.h"
#include "text/mapper.h"

enum { MOST_ENTRY_BYTES = UINT8_MAX >> CGFORGE_ENTRY_SIZE_SHIFT }; // after the head

typedef struct {
    const Project *project;
    Alphabet alphabet;
    Buffer bytes;
    size_t first_glyph; // its number
} AlphabetTable;

static uint8_t barred_codes(const Project *project) {
    const Display *display = &project->display;
    unsigned reserved = 0;
    for (size_t i = 0; i < project->runtime.slots; i++) {
        reserved |= 1U << display_slot_code(display, display->slots - 1 - i) % CGFORGE_SLOT_CODES;
    }
    return (uint8_t)~reserved;
}

// Its rows have the left dot, by which the encoder knows them, and differ, so that none is packed
// as a repeat. It loads both chips of a 40x4 at once.
static Span pack_loader(Context *context, const Project *project) {
    Writer writer = writer_new(context, &project->display, &project->setup);
    Glyph marked;
    for (size_t row = 0; row < GLYPH_MAX_ROWS; row++) {
        marked.rows[row] = (uint8_t)(GLYPH_LEFT_DOT + row);
    }
    writer_begin(&writer);
    writer_load_slot(&writer, 0, 0, &marked);
    writer_command(&writer, HD_DDRAM_ADDRESS);
    writer_end(&writer);
    for (size_t i = 0; i < writer.steps.count; i++) {
        if (writer.steps.items[i].kind == STEP_CHIP) {
            writer.steps.items[i].value = CHIP_BOTH;
        }
    }
    return writer_pack(&writer);
}

// All that comes before the entries.
static bool add_head_and_glyphs(AlphabetTable *table) {
    Buffer *bytes = &table->bytes;
    const Project *project = table->project;
    const GlyphSet *glyphs = &table->alphabet.glyphs;
    const bool is_sed1200 = project->display.controller.kind == CONTROLLER_SED1200;
    const uint8_t rows = project->display.glyph_rows;
    const Span loader = pack_loader(bytes->context, project);
    table->first_glyph = (CGFORGE_ALPHABET_LOADER + loader.length + rows - 1) / rows;
    if (table->first_glyph + glyphs->count > UINT8_MAX) {
        report_error(bytes->context, project->runtime.alphabet.where,
                     "the alphabet has %zu shapes that the ROM lacks, and its table holds %zu; "
                     "leave some characters out",
                     glyphs->count,
                     table->first_glyph < UINT8_MAX ? UINT8_MAX - table->first_glyph : 0);
        return false;
    }
    const uint8_t head[CGFORGE_ALPHABET_LOADER] = {
        [CGFORGE_ALPHABET_BARRED] = barred_codes(project),
        [CGFORGE_ALPHABET_STRIDE] = is_sed1200 ? 1 : GLYPH_ROWS,
        [CGFORGE_ALPHABET_ROWS] = rows,
        [CGFORGE_ALPHABET_ENTRIES] = (uint8_t)(table->first_glyph + glyphs->count),
    };
    buffer_add(bytes, span_of_bytes(head, sizeof head));
    buffer_add(bytes, loader);
    while (bytes->length % rows != 0) {
        buffer_add_byte(bytes, 0);
    }
    for (size_t i = 0; i < glyphs->count * rows; i++) {
        const uint8_t dots = glyphs->items[i / rows].rows[i % rows];
        buffer_add_byte(bytes, is_sed1200 ? SED_SLOT_ROW | dots : dots);
    }
    return true;
}

static void add_glyph_cell(Buffer *entry, size_t glyph, const Cells *substitute) {
    buffer_add_byte(entry, (uint8_t)substitute->count);
    buffer_add_byte(entry, (uint8_t)glyph);
    for (size_t i = 0; i < substitute->count; i++) {
        buffer_add_byte(entry, substitute->items[i].code);
    }
}

// A substitute stands for a whole character, so a part of one has a question mark.
static Buffer entry_after_head(const AlphabetTable *table, const Letter *letter) {
    const Cells question_mark = {&(Cell){.code = '?'}, .count = 1};
    Buffer entry = buffer_new(table->bytes.context);
    buffer_add(&entry, letter->key);
    if (letter->cells.count == 0 && letter->substitute.count > 0) {
        add_glyph_cell(&entry, CGFORGE_NO_GLYPH, &letter->substitute);
    }
    for (size_t i = 0; i < letter->cells.count; i++) {
        const Cell *cell = &letter->cells.items[i];
        if (cell->needs_slot) {
            add_glyph_cell(
                &entry, table->first_glyph + glyph_set_index(&table->alphabet.glyphs, &cell->dots),
                letter->cells.count == 1 ? &letter->substitute : &question_mark);
        } else {
            buffer_add_byte(&entry, cell->code);
        }
    }
    return entry;
}

// The longest keys go first, because the encoder takes the first that matches.
static bool add_entries(AlphabetTable *table) {
    Context *context = table->bytes.context;
    Buffer by_key_length[MOST_ENTRY_BYTES + 1];
    bool fits = true;
    for (size_t length = 0; length <= MOST_ENTRY_BYTES; length++) {
        by_key_length[length] = buffer_new(context);
    }
    for (size_t i = 0; i < table->alphabet.letters.count; i++) {
        const Letter *letter = &table->alphabet.letters.items[i];
        const Buffer entry = entry_after_head(table, letter);
        if (entry.length > MOST_ENTRY_BYTES) {
            report_error(context, letter->where,
                         "%s is too long for an alphabet: its UTF-8 and its cells take %zu bytes, "
                         "and an entry holds %d; leave it out",
                         character_name(context, letter->key), entry.length, MOST_ENTRY_BYTES);
            fits = false;
            continue;
        }
        Buffer *group = &by_key_length[letter->key.length];
        buffer_add_byte(group,
                        (uint8_t)(entry.length << CGFORGE_ENTRY_SIZE_SHIFT | letter->key.length));
        buffer_add(group, buffer_span(&entry));
    }
    for (size_t length = MOST_ENTRY_BYTES; length > 0; length--) {
        buffer_add(&table->bytes, buffer_span(&by_key_length[length]));
    }
    buffer_add_byte(&table->bytes, 0); // the entry with an empty key
    return fits;
}

Span alphabet_build(Context *context, const Project *project) {
    AlphabetTable table = {project, .bytes = buffer_new(context)};
    const bool is_built = project->runtime.alphabet.text != NULL &&
                          alphabet_plan(context, project, &table.alphabet) &&
                          add_head_and_glyphs(&table) && add_entries(&table);
    return is_built ? buffer_span(&table.bytes) : span_of("");
}
