// Bytes or text being put together.
#ifndef CGFORGE_BASE_BUFFER_H
#define CGFORGE_BASE_BUFFER_H

#include "base/span.h"

typedef struct {
    Context *context;
    char *data;
    size_t length;
    size_t capacity;
} Buffer;

Buffer buffer_new(Context *context);
void buffer_free(Buffer *buffer);

// Both are valid until the next change to the buffer.
Span buffer_span(const Buffer *buffer);
const char *buffer_text(Buffer *buffer); // ends in a NUL

// Makes room for `length` more bytes and returns where they go; the caller adds to `length`.
char *buffer_reserve(Buffer *buffer, size_t length);

// Drops all but the last `length` bytes.
void buffer_keep_last(Buffer *buffer, size_t length);

void buffer_add(Buffer *buffer, Span span);
void buffer_add_text(Buffer *buffer, const char *text);
void buffer_add_char(Buffer *buffer, char character);
void buffer_add_byte(Buffer *buffer, uint8_t byte);
void buffer_add_repeated(Buffer *buffer, const char *text, size_t times);
void buffer_add_format(Buffer *buffer, const char *format, ...) PRINTF_LIKE(2, 3);

// As "%0*zu" or "%0*zX" would, but several times as fast.
void buffer_add_number(Buffer *buffer, size_t number, unsigned base, size_t least_digits);

// Upper-case pairs with one space between: "48 69".
void buffer_add_hex(Buffer *buffer, Span bytes);

#endif
