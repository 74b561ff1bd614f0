#include "base/buffer.h"

#include <string.h>

#include "base/vector.h"

enum { LEAST_CAPACITY = 32 }; // most texts then never move

static const char digits[] = "0123456789ABCDEF";

Buffer buffer_new(Context *context) {
    return (Buffer){.context = context};
}

void buffer_free(Buffer *buffer) {
    context_free(buffer->context, buffer->data);
    *buffer = buffer_new(buffer->context);
}

Span buffer_span(const Buffer *buffer) {
    return span_of_bytes(buffer->data, buffer->length);
}

char *buffer_reserve(Buffer *buffer, size_t length) {
    const size_t with_nul = buffer->length + length + 1;
    if (with_nul > buffer->capacity) {
        const size_t size = with_nul > LEAST_CAPACITY ? with_nul : LEAST_CAPACITY;
        buffer->data = vector_reserve(buffer->context, buffer->data, size, &buffer->capacity, 1);
    }
    return buffer->data + buffer->length;
}

const char *buffer_text(Buffer *buffer) {
    *buffer_reserve(buffer, 0) = '\0';
    return buffer->data;
}

void buffer_keep_last(Buffer *buffer, size_t length) {
    if (length > 0) {
        memmove(buffer->data, buffer->data + buffer->length - length, length);
    }
    buffer->length = length;
}

void buffer_add(Buffer *buffer, Span span) {
    if (span.length > 0) {
        memcpy(buffer_reserve(buffer, span.length), span.data, span.length);
        buffer->length += span.length;
    }
}

void buffer_add_text(Buffer *buffer, const char *text) {
    buffer_add(buffer, span_of(text));
}

void buffer_add_char(Buffer *buffer, char character) {
    *buffer_reserve(buffer, 1) = character;
    buffer->length++;
}

void buffer_add_byte(Buffer *buffer, uint8_t byte) {
    buffer_add_char(buffer, (char)byte);
}

void buffer_add_repeated(Buffer *buffer, const char *text, size_t times) {
    for (size_t i = 0; i < times; i++) {
        buffer_add_text(buffer, text);
    }
}

void buffer_add_format(Buffer *buffer, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *text = context_vformat(buffer->context, format, arguments);
    va_end(arguments);
    buffer_add_text(buffer, text);
    context_free(buffer->context, text);
}

void buffer_add_number(Buffer *buffer, size_t number, unsigned base, size_t least_digits) {
    size_t length = 1;
    for (size_t rest = number / base; rest > 0 || length < least_digits; rest /= base) {
        length++;
    }
    char *text = buffer_reserve(buffer, length);
    for (size_t i = length; i > 0; i--, number /= base) {
        text[i - 1] = digits[number % base];
    }
    buffer->length += length;
}

void buffer_add_hex(Buffer *buffer, Span bytes) {
    for (size_t i = 0; i < bytes.length; i++) {
        const uint8_t byte = (uint8_t)bytes.data[i];
        if (i > 0) {
            buffer_add_char(buffer, ' ');
        }
        buffer_add_char(buffer, digits[byte / HEXADECIMAL]);
        buffer_add_char(buffer, digits[byte % HEXADECIMAL]);
    }
}
