#include "text/shortcut.h"

#include <string.h>

#include "text/normal.h"

enum {
    MOST_CODES = 2,
    BASIC_PLANE_END = 0x10000,
    FIRST_LEAD_OF_THREE = 0xE0,
    FIRST_LEAD_OF_FOUR = 0xF0,
    LEAD_OF_TWO_BITS = 0x1F,
    LEAD_OF_THREE_BITS = 0x0F,
    TRAIL_BITS = 0x3F,
    TRAIL_WIDTH = 6,
};

typedef struct {
    uint8_t codes[MOST_CODES];
    uint16_t count; // 0 for a character that is not known
} Shortcut;

struct Shortcuts {
    Shortcut of[BASIC_PLANE_END];
};

Shortcuts *shortcuts_new(Context *context) {
    return CONTEXT_NEW(context, Shortcuts, 1);
}

void shortcuts_learn(Shortcuts *shortcuts, Mapper *mapper, const Character *character) {
    const CodePoint code_point = sole_code_point(character->text);
    if (code_point == NO_CODE_POINT || code_point >= BASIC_PLANE_END ||
        shortcuts->of[code_point].count > 0 || character->substitute != NULL ||
        character->cell_count > MOST_CODES ||
        !cells_are_in_rom(character->cells, character->cell_count) ||
        !repertoire_is_separate(mapper_repertoire(mapper), code_point)) {
        return;
    }
    // A letter that gives the language away must be seen each time.
    if (mapper_options(mapper)->is_lossy && mapper_guess(mapper, NULL, character->text) != NULL) {
        return;
    }
    Shortcut *shortcut = &shortcuts->of[code_point];
    for (size_t i = 0; i < character->cell_count; i++) {
        shortcut->codes[shortcut->count++] = character->cells[i].code;
    }
}

// Beyond the basic plane it gives NUL, which is never known.
static size_t decode_valid(const uint8_t *bytes, size_t *length) {
    const size_t lead = bytes[0];
    if (lead < ASCII_END) {
        *length = 1;
        return lead;
    }
    const size_t second = bytes[1] & TRAIL_BITS;
    if (lead < FIRST_LEAD_OF_THREE) {
        *length = 2;
        return (lead & LEAD_OF_TWO_BITS) << TRAIL_WIDTH | second;
    }
    *length = 3;
    const size_t high = (lead & LEAD_OF_THREE_BITS) << TRAIL_WIDTH | second;
    return lead < FIRST_LEAD_OF_FOUR ? high << TRAIL_WIDTH | (bytes[2] & TRAIL_BITS) : 0;
}

size_t shortcuts_take(const Shortcuts *shortcuts, Span *text, Buffer *codes) {
    const uint8_t *next = span_bytes(*text);
    const uint8_t *const end = next + text->length;
    char *out = buffer_reserve(codes, text->length * MOST_CODES);
    size_t count = 0;
    size_t last_length = 0;
    size_t last_codes = 0;
    while (next < end) {
        size_t length = 0;
        const Shortcut shortcut = shortcuts->of[decode_valid(next, &length)];
        if (shortcut.count == 0) {
            break;
        }
        memcpy(out, shortcut.codes, MOST_CODES);
        out += shortcut.count;
        next += length;
        count++;
        last_length = length;
        last_codes = shortcut.count;
    }
    if (count > 0 && (next == end || (*next != '\n' && *next != '\r'))) {
        out -= last_codes;
        next -= last_length;
        count--;
    }
    codes->length = (size_t)(out - codes->data);
    *text = span_of_bytes(next, (size_t)(end - next));
    return count;
}
