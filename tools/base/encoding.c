#include "base/encoding.h"

#include <errno.h>
#include <iconv.h>
#include <string.h>

#include "base/file.h"
#include "base/unicode.h"

enum { CONVERSION_STEP = 64 * 1024 };

typedef struct {
    Span mark;
    const char *encoding;
} ByteOrderMark;

// UTF-32LE stands before UTF-16LE, whose mark it begins with.
static const ByteOrderMark byte_order_marks[] = {
    {{"\xEF\xBB\xBF", 3}, NULL},           {{"\xFF\xFE\x00\x00", 4}, "UTF-32LE"},
    {{"\x00\x00\xFE\xFF", 4}, "UTF-32BE"}, {{"\xFF\xFE", 2}, "UTF-16LE"},
    {{"\xFE\xFF", 2}, "UTF-16BE"},
};

static const char *take_byte_order_mark(Span *bytes, const char *otherwise) {
    for (size_t i = 0; i < COUNT_OF(byte_order_marks); i++) {
        const Span mark = byte_order_marks[i].mark;
        if (span_equals(span_head(*bytes, mark.length), mark)) {
            *bytes = span_from(*bytes, mark.length);
            return byte_order_marks[i].encoding;
        }
    }
    return otherwise;
}

Location location_after(const char *file, Span before) {
    Location where = {file, 1, 1};
    Span line;
    while (span_take_line(&before, &line)) {
        if (line.data + line.length == before.data) {
            where.column += utf8_length(line);
        } else {
            where.line++;
        }
    }
    return where;
}

// Leaves in `rest` what could not be converted.
static bool convert(Context *context, const char *encoding, Span *rest, Span *text) {
    iconv_t converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)converter == -1) {
        return false;
    }
    Buffer converted = buffer_new(context);
    char *const copy = span_copy(context, *rest);
    char *input = copy;
    size_t input_left = rest->length;
    size_t result = 0;
    do {
        char *output = buffer_reserve(&converted, CONVERSION_STEP);
        size_t output_left = CONVERSION_STEP;
        result = iconv(converter, &input, &input_left, &output, &output_left);
        converted.length += CONVERSION_STEP - output_left;
    } while (result == (size_t)-1 && errno == E2BIG);
    iconv_close(converter);
    context_free(context, copy);
    *rest = span_from(*rest, rest->length - input_left);
    *text = buffer_span(&converted);
    return true;
}

bool text_decode(Context *context, Span bytes, const TextOrigin *origin, Span *text) {
    const char *encoding = take_byte_order_mark(&bytes, origin->encoding);
    const char *advice = origin->advice != NULL ? origin->advice : "save the file as UTF-8";
    Span rest = bytes;
    if (encoding == NULL) {
        *text = span_head(bytes, utf8_valid_length(bytes));
        rest = span_from(bytes, text->length);
    } else if (!convert(context, encoding, &rest, text)) {
        report_error(context, IN_FILE(origin->file), "unknown encoding %s; `iconv -l` lists them",
                     quote(context, encoding));
        return false;
    }
    Span before_nul;
    Span after_nul;
    if (span_split(*text, '\0', &before_nul, &after_nul)) {
        report_error(context, location_after(origin->file, before_nul),
                     "a NUL byte: this is not text, or UTF-16 without a byte-order mark; %s",
                     advice);
        return false;
    }
    if (rest.length > 0) {
        report_error(context, location_after(origin->file, *text), "byte %02X is not valid %s; %s",
                     span_bytes(rest)[0], encoding != NULL ? encoding : "UTF-8", advice);
    }
    return rest.length == 0;
}

bool text_file_read(Context *context, const char *path, Location wanted_at, size_t limit,
                    Span *text) {
    const TextOrigin origin = {.file = file_display_name(path)};
    Span bytes;
    return file_read(context, path, wanted_at, limit, &bytes) &&
           text_decode(context, bytes, &origin, text);
}
