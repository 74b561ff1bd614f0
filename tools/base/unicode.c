#include "base/unicode.h"

#include <utf8proc.h>

enum {
    LONGEST_UTF8 = 4,
    LAST_OVERLONG_LEAD = 0xC1,
    SURROGATE_LEAD = 0xED,
    TRAIL_BITS = 6,
    BLOCK_SIZE = 128,
};

// Greek, Cyrillic and accented Latin letters are pairs of bytes, and are worth a short way.
static bool starts_with_pair(Span text) {
    const uint8_t *bytes = span_bytes(text);
    return bytes[0] > LAST_OVERLONG_LEAD && bytes[0] < UTF8_LEAD_OF_THREE && text.length > 1 &&
           bytes[1] >= ASCII_END && bytes[1] < UTF8_LEAD_OF_TWO;
}

CodePoint utf8_take(Span *rest) {
    CodePoint code_point = span_bytes(*rest)[0];
    utf8proc_ssize_t length = 1;
    if (starts_with_pair(*rest)) {
        code_point =
            (code_point - UTF8_LEAD_OF_TWO) << TRAIL_BITS | (span_bytes(*rest)[1] - ASCII_END);
        length = 2;
    } else if (code_point >= ASCII_END) {
        length = utf8proc_iterate(span_bytes(*rest), (utf8proc_ssize_t)rest->length, &code_point);
    }
    *rest = span_from(*rest, length > 0 ? (size_t)length : 1);
    return length > 0 ? code_point : NO_CODE_POINT;
}

size_t utf8_length(Span text) {
    size_t length = 0;
    for (; text.length > 0; length++) {
        utf8_take(&text);
    }
    return length;
}

// Whether a block, given the two bytes before it, is certainly valid and in the basic plane. It has
// no branch, so compilers check many bytes at a time.
static bool is_plain_block(const uint8_t *block) {
    uint8_t doubt = 0;
    for (ptrdiff_t i = 0; i < BLOCK_SIZE; i++) {
        const uint8_t byte = block[i];
        const uint8_t before = block[i - 1];
        const uint8_t must_trail =
            (before >= UTF8_LEAD_OF_TWO) | (block[i - 2] >= UTF8_LEAD_OF_THREE);
        const uint8_t is_trail = (byte >= ASCII_END) & (byte < UTF8_LEAD_OF_TWO);
        doubt |= must_trail ^ is_trail;
        doubt |= (byte >= UTF8_LEAD_OF_FOUR) | ((byte | 1) == LAST_OVERLONG_LEAD);
        doubt |= (before == UTF8_LEAD_OF_THREE) | (before == SURROGATE_LEAD);
    }
    return doubt == 0;
}

// From the start of a character to the start of the last one in the plain blocks that follow.
static size_t skip_plain_blocks(Span text, size_t start) {
    const uint8_t *bytes = span_bytes(text);
    size_t end = start;
    while (end >= 2 && text.length - end >= BLOCK_SIZE && is_plain_block(&bytes[end])) {
        end += BLOCK_SIZE;
    }
    while (end > start) {
        end--;
        if (bytes[end] < ASCII_END || bytes[end] >= UTF8_LEAD_OF_TWO) {
            break;
        }
    }
    return end;
}

size_t utf8_valid_length(Span text) {
    size_t valid = 0;
    while (valid < text.length) {
        valid = skip_plain_blocks(text, valid);
        Span rest = span_from(text, valid);
        for (size_t i = 0; i < BLOCK_SIZE && rest.length > 0; i++) {
            if (utf8_take(&rest) == NO_CODE_POINT) {
                return valid;
            }
            valid = text.length - rest.length;
        }
    }
    return valid;
}

bool code_point_parse(Span text, CodePoint *code_point) {
    uint32_t value = 0;
    if (!span_is_any_case(span_head(text, 2), "U+") ||
        !span_to_number(span_from(text, 2), HEXADECIMAL, LAST_CODE_POINT, &value)) {
        return false;
    }
    *code_point = (CodePoint)value;
    return utf8proc_codepoint_valid(*code_point);
}

bool code_point_is_printable(CodePoint code_point) {
    switch (utf8proc_category(code_point)) {
    case UTF8PROC_CATEGORY_CC:
    case UTF8PROC_CATEGORY_CF:
    case UTF8PROC_CATEGORY_ZL:
    case UTF8PROC_CATEGORY_ZP:
        return false;
    default:
        return true;
    }
}

void buffer_add_code_point(Buffer *buffer, CodePoint code_point) {
    uint8_t *end = (uint8_t *)buffer_reserve(buffer, LONGEST_UTF8);
    buffer->length += (size_t)utf8proc_encode_char(code_point, end);
}

// Nearly all text is this, and can be copied in runs.
static size_t printable_ascii_length(Span text) {
    size_t length = 0;
    while (length < text.length && text.data[length] >= ' ' && text.data[length] <= '~') {
        length++;
    }
    return length;
}

void buffer_add_printable(Buffer *buffer, Span text) {
    while (text.length > 0) {
        const size_t run = printable_ascii_length(text);
        if (run > 0) {
            buffer_add(buffer, span_head(text, run));
            text = span_from(text, run);
            continue;
        }
        const uint8_t first_byte = span_bytes(text)[0];
        const CodePoint code_point = utf8_take(&text);
        if (code_point == NO_CODE_POINT) {
            buffer_add_format(buffer, "<%02X>", first_byte);
        } else if (code_point_is_printable(code_point)) {
            buffer_add_code_point(buffer, code_point);
        } else {
            buffer_add_format(buffer, "<U+%04X>", (unsigned)code_point);
        }
    }
}
