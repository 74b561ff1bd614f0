#include "import/stored_sequence.h"

#include "base/buffer.h"
#include "base/encoding.h"
#include "base/file.h"

bool stored_sequence_read(Context *context, const char *path, Span *bytes) {
    Span text;
    if (!text_file_read(context, path, NOWHERE, MEBIBYTE, &text)) {
        return false;
    }
    Buffer read = buffer_new(context);
    Span word;
    for (Span rest = text; span_take_word(&rest, &word);) {
        uint32_t byte = 0;
        const size_t comma = word.data[word.length - 1] == ',' ? 1 : 0;
        if (!span_to_number(span_head(word, word.length - comma), HEXADECIMAL, UINT8_MAX, &byte)) {
            const Span before = span_head(text, (size_t)(word.data - text.data));
            report_error(context, location_after(file_display_name(path), before),
                         "%s is not a byte in hex, such as 3E", quote_span(context, word));
            return false;
        }
        buffer_add_byte(&read, (uint8_t)byte);
    }
    *bytes = buffer_span(&read);
    return true;
}
