// A set of byte values: character codes, or addresses.
#ifndef CGFORGE_DEVICE_CODE_SET_H
#define CGFORGE_DEVICE_CODE_SET_H

#include "base/buffer.h"

enum { CODE_COUNT = 256 };

typedef struct {
    bool has[CODE_COUNT];
} CodeSet;

size_t code_set_count(const CodeSet *set);

// One hexadecimal range, "A0-DF", or a single value.
bool code_range_parse(Span text, uint8_t *first, uint8_t *last);

// Ranges parted by blanks: "20-7F A0-DF".
bool code_set_parse(Span text, CodeSet *set);
void buffer_add_code_set(Buffer *buffer, const CodeSet *set);
const char *code_set_text(Context *context, const CodeSet *set);

#endif
