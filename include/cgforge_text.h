/* UTF-8 text that is known only at run time, for a project that declares an alphabet.
 *
 *     static cgforge_cache cache;
 *     cgforge_cache_init(&cache, demo_alphabet);
 *     cgforge_print(&cache, &lcd, demo_field_home_title, title, CGFORGE_LEFT);
 *
 * A character that the ROM lacks borrows one of the reserved slots. The cache knows which field
 * shows which slot, and redefines none that is on the glass.
 *
 * SPDX-License-Identifier: MIT
 */
#ifndef CGFORGE_TEXT_H
#define CGFORGE_TEXT_H

#include "cgforge_field.h"

CGFORGE_BEGIN_

/* How many fields at once can give back the slots that they borrow. What any more borrow stays
 * taken until cgforge_cache_init(). */
#ifndef CGFORGE_TEXT_FIELDS
#define CGFORGE_TEXT_FIELDS 6
#endif

/* The most cells that cgforge_print() shows, and keeps on the stack. */
#ifndef CGFORGE_TEXT_CELLS
#define CGFORGE_TEXT_CELLS 40
#endif

/* Offsets in an alphabet's table. docs/runtime-text.md has the format. */
enum {
    CGFORGE_ALPHABET_ENTRIES = 0, /* the block at which they start */
    CGFORGE_ALPHABET_BARRED = 1,  /* a bit for each of the codes 00-07 that is not for the cache */
    CGFORGE_ALPHABET_SELECTS = 2, /* for each of those codes, the command that selects its slot */
    CGFORGE_ALPHABET_LOADER = 10, /* a sequence that selects a slot and fills it */
    CGFORGE_ALPHABET_BLOCK = 8,   /* bytes; a glyph is known by the block at which it starts */
    CGFORGE_LOADER_MARK = 0x10    /* is in the byte of the loader's select and rows, and no other */
};

/* An entry is a head byte, a key in UTF-8, and cells. A cell is a ROM code; or else a count, a
 * glyph, and that count of codes, which stand in for it when it finds no slot. */
enum {
    CGFORGE_ENTRY_KEY_BYTES = 0x0F,
    CGFORGE_ENTRY_SIZE_SHIFT = 4, /* the head's high half counts all the bytes after it */
    CGFORGE_FIRST_ROM_CODE = 0x10,
    CGFORGE_NO_GLYPH = 0,
    CGFORGE_SLOT_CODES = 8,
    CGFORGE_ALL_SLOTS_ = 0xFF
};

/* Here and below, a set of slots has a bit for each of the codes 00-07. */
typedef struct {
    uint8_t slots;
    const uint8_t *field;
} cgforge_loan_;

/* One for each display. */
typedef struct {
    uint8_t glyphs[CGFORGE_SLOT_CODES]; /* the glyph in each slot */
    cgforge_loan_ loans[CGFORGE_TEXT_FIELDS];
    uint8_t barred; /* slots that are not for the cache, or lent for good */
    const uint8_t *alphabet;
} cgforge_cache;

/* Call it at the start, and again after playing a screen: all its slots have then left the glass.
 */
CGFORGE_FUNCTION void cgforge_cache_init(cgforge_cache *cache, const uint8_t *alphabet) {
    uint8_t *const bytes = (uint8_t *)cache;
    for (size_t i = 0; i < sizeof *cache; i++) {
        bytes[i] = 0;
    }
    cache->barred = CGFORGE_READ(alphabet + CGFORGE_ALPHABET_BARRED);
    cache->alphabet = alphabet;
}

/* One text on its way into a field. */
typedef struct {
    cgforge_cache *cache;
    const cgforge_bus *bus;
    const uint8_t *field;
    uint8_t *loan; /* the slots that this text shows */
    uint8_t kept;  /* those, and all that other fields show */
    uint8_t old;   /* those of the text that it replaces */
    uint8_t *codes;
    uint8_t length;
    uint8_t room;
    bool is_exact;
} cgforge_encoder_;

CGFORGE_FUNCTION void cgforge_renew_loan_(cgforge_encoder_ *encoder) {
    cgforge_cache *const cache = encoder->cache;
    encoder->loan = &cache->barred;
    encoder->kept = cache->barred;
    encoder->old = 0;
    for (cgforge_loan_ *loan = cache->loans; loan != cache->loans + CGFORGE_TEXT_FIELDS; loan++) {
        const uint8_t slots = loan->slots;
        if (loan->field == encoder->field || slots == 0) {
            encoder->old = (uint8_t)(encoder->old | slots);
            encoder->loan = &loan->slots;
            loan->slots = 0;
            loan->field = encoder->field;
        } else {
            encoder->kept = (uint8_t)(encoder->kept | slots);
        }
    }
}

CGFORGE_FUNCTION const uint8_t *cgforge_block_(const uint8_t *alphabet, uint8_t block) {
    return alphabet + (size_t)block * CGFORGE_ALPHABET_BLOCK;
}

/* Plays the loader, with this slot's command and then the glyph's rows at its marked steps. */
CGFORGE_FUNCTION void cgforge_load_(const cgforge_encoder_ *encoder, uint8_t code, uint8_t glyph) {
    const uint8_t *const alphabet = encoder->cache->alphabet;
    const uint8_t *rows = cgforge_block_(alphabet, glyph);
    uint8_t next = CGFORGE_READ(alphabet + CGFORGE_ALPHABET_SELECTS + code);
    cgforge_player player;
    cgforge_start(&player, alphabet + CGFORGE_ALPHABET_LOADER);
    while (cgforge_advance(&player)) {
        if ((player.byte & CGFORGE_LOADER_MARK) != 0) {
            player.byte = next;
            next = CGFORGE_READ(rows);
            rows++;
        }
        cgforge_take_(&player, encoder->bus);
        player.byte = 0; /* a step that only waits would keep it */
    }
}

/* The code of a slot that now holds the glyph; CGFORGE_SLOT_CODES if all are on the glass. */
CGFORGE_FUNCTION uint8_t cgforge_borrow_(cgforge_encoder_ *encoder, uint8_t glyph) {
    uint8_t *const glyphs = encoder->cache->glyphs;
    for (;;) {
        uint8_t spare = CGFORGE_SLOT_CODES;
        uint8_t code = 0;
        for (uint8_t bit = 1; bit != 0; bit = (uint8_t)(bit << 1), code++) {
            if (glyphs[code] == glyph) {
                *encoder->loan = (uint8_t)(*encoder->loan | bit);
                encoder->kept = (uint8_t)(encoder->kept | bit);
                return code;
            }
            if (((encoder->kept | encoder->old) & bit) == 0) {
                spare = code;
            }
        }
        if (spare != CGFORGE_SLOT_CODES) {
            glyphs[spare] = glyph;
            cgforge_load_(encoder, spare, glyph);
        } else if (encoder->kept != CGFORGE_ALL_SLOTS_) {
            /* Only the old text is in the way, so it leaves the glass first. */
            cgforge_play(encoder->bus, encoder->field);
            encoder->old = 0;
        } else {
            return CGFORGE_SLOT_CODES;
        }
    }
}

/* What an entry has after its key. */
typedef struct {
    const uint8_t *next;
    uint8_t count;
    uint8_t head;
} cgforge_value_;

CGFORGE_FUNCTION uint8_t cgforge_take_byte_(cgforge_value_ *value) {
    const uint8_t byte = CGFORGE_READ(value->next);
    value->next++;
    value->count--;
    return byte;
}

/* Finds the first entry whose key starts the text, and returns the text after that key. The last
 * entry's key is empty. */
CGFORGE_FUNCTION const uint8_t *cgforge_look_up_(const uint8_t *alphabet, const uint8_t *text,
                                                 cgforge_value_ *value) {
    value->next = cgforge_block_(alphabet, CGFORGE_READ(alphabet + CGFORGE_ALPHABET_ENTRIES));
    for (;; value->next += value->count) {
        const uint8_t *rest = text;
        value->head = CGFORGE_READ(value->next);
        value->next++;
        value->count = (uint8_t)(value->head >> CGFORGE_ENTRY_SIZE_SHIFT);
        uint8_t left = value->head & CGFORGE_ENTRY_KEY_BYTES;
        while (left != 0 && *rest++ == cgforge_take_byte_(value)) {
            left--;
        }
        if (left == 0) {
            return rest;
        }
    }
}

CGFORGE_FUNCTION void cgforge_add_code_(cgforge_encoder_ *encoder, uint8_t code) {
    encoder->codes[encoder->length++] = code;
}

/* Adds a character that has no entry, and returns the text after it. */
CGFORGE_FUNCTION const uint8_t *cgforge_add_plain_(cgforge_encoder_ *encoder, const uint8_t *text) {
    /* These bits mark a byte of UTF-8 that starts no character. */
    enum { CGFORGE_TAIL_BITS = 0xC0, CGFORGE_TAIL = 0x80 };
    uint8_t code = *text++;
    if (code < ' ' || code > '~') {
        while ((*text & CGFORGE_TAIL_BITS) == CGFORGE_TAIL) {
            text++;
        }
        code = '?';
        encoder->is_exact = false;
    }
    cgforge_add_code_(encoder, code);
    return text;
}

/* Adds a character whole, or returns false. */
CGFORGE_FUNCTION bool cgforge_add_value_(cgforge_encoder_ *encoder, cgforge_value_ *value) {
    const uint8_t length_before = encoder->length;
    while (value->count != 0) {
        uint8_t code = cgforge_take_byte_(value);
        if (code < CGFORGE_FIRST_ROM_CODE) {
            const uint8_t substitutes = code;
            const uint8_t glyph = cgforge_take_byte_(value);
            code = CGFORGE_SLOT_CODES;
            if (glyph != CGFORGE_NO_GLYPH) {
                code = cgforge_borrow_(encoder, glyph);
            }
            if (code == CGFORGE_SLOT_CODES) {
                encoder->is_exact = false;
                continue;
            }
            value->next += substitutes;
            value->count = (uint8_t)(value->count - substitutes);
        }
        if (encoder->length == encoder->room) {
            encoder->length = length_before;
            return false;
        }
        cgforge_add_code_(encoder, code);
    }
    return true;
}

/* False if the text has no room. */
CGFORGE_FUNCTION bool cgforge_add_text_(cgforge_encoder_ *encoder, const uint8_t *text) {
    while (*text != 0) {
        cgforge_value_ value;
        if (encoder->length == encoder->room) {
            return false;
        }
        text = cgforge_look_up_(encoder->cache->alphabet, text, &value);
        if (value.head == 0) {
            text = cgforge_add_plain_(encoder, text);
        } else if (!cgforge_add_value_(encoder, &value)) {
            return false;
        }
    }
    return true;
}

/* Shows text that ends in a NUL. Returns false unless all of it shows as it was written: a
 * character that finds no slot has its substitute; one that is not in the alphabet, or not UTF-8,
 * is a question mark; and text that is too long loses its end. */
CGFORGE_FUNCTION bool cgforge_print(cgforge_cache *cache, const cgforge_bus *bus,
                                    const uint8_t *field, const char *text, cgforge_align align) {
    uint8_t codes[CGFORGE_TEXT_CELLS];
    cgforge_encoder_ encoder;
    encoder.cache = cache;
    encoder.bus = bus;
    encoder.field = field;
    encoder.codes = codes;
    encoder.length = 0;
    encoder.is_exact = true;
    cgforge_renew_loan_(&encoder);
    const uint8_t width = cgforge_width(field);
    encoder.room = (uint8_t)(width < CGFORGE_TEXT_CELLS ? width : CGFORGE_TEXT_CELLS);
    if (!cgforge_add_text_(&encoder, (const uint8_t *)text)) {
        encoder.is_exact = false;
    }
    cgforge_write_codes(bus, field, codes, encoder.length, align);
    return encoder.is_exact;
}

CGFORGE_END_

#endif
