#include "base/encoding.h"

#include <errno.h>
#include <string.h>

#include "base/file.h"
#include "base/unicode.h"

enum { CONVERSION_STEP = 64 * 1024, LONGEST_SEQUENCE = 8 };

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

// People write "Shift JIS" and "Latin-1"; iconv knows "SHIFT-JIS" and "LATIN1".
static bool open_converter(Context *context, const char *encoding, iconv_t *converter) {
    static const char *const joints[] = {NULL, "-", ""};
    bool is_open = false;
    for (size_t i = 0; !is_open && encoding[0] != '\0' && i < COUNT_OF(joints); i++) {
        Buffer name = buffer_new(context);
        for (const char *next = encoding; *next != '\0'; next++) {
            const bool is_joint = joints[i] != NULL && strchr(" -_", *next) != NULL;
            buffer_add(&name, is_joint ? span_of(joints[i]) : (Span){next, 1});
        }
        *converter = iconv_open("UTF-8", buffer_text(&name));
        is_open = (intptr_t)*converter != -1;
        buffer_free(&name);
    }
    return is_open;
}

static const char *unknown_encoding(Context *context, const char *encoding) {
    return context_format(context, "unknown encoding %s; `iconv -l` lists them",
                          quote(context, encoding));
}

bool encoding_check(Context *context, const char *encoding, Location where) {
    Decoder trial = {.context = context};
    trial.has_converter = open_converter(context, encoding, &trial.converter);
    if (!trial.has_converter) {
        report_error(context, where, "%s", unknown_encoding(context, encoding));
        return false;
    }
    decoder_close(&trial);
    return true;
}

static void begin(Decoder *decoder, Span *bytes) {
    TextOrigin *origin = &decoder->origin;
    decoder->has_begun = true;
    decoder->converted = buffer_new(decoder->context);
    const char *const named = origin->encoding;
    origin->encoding = take_byte_order_mark(bytes, named);
    origin->advice = origin->advice != NULL ? origin->advice : "save the file as UTF-8";
    if (origin->encoding != NULL) {
        decoder->has_converter =
            open_converter(decoder->context, origin->encoding, &decoder->converter);
        if (!decoder->has_converter && origin->encoding == named) {
            decoder->fault = unknown_encoding(decoder->context, named);
        } else if (!decoder->has_converter) {
            decoder->fault =
                "this system's iconv cannot read UTF-16 or UTF-32; save the file as UTF-8";
        }
    }
}

// With no input, brings out a letter that the converter holds back in case an accent follows.
static void run_converter(Decoder *decoder, char **input, size_t *input_left) {
    size_t result = 0;
    do {
        char *output = buffer_reserve(&decoder->converted, CONVERSION_STEP);
        size_t output_left = CONVERSION_STEP;
        result = iconv(decoder->converter, input, input_left, &output, &output_left);
        decoder->converted.length += CONVERSION_STEP - output_left;
    } while (result == (size_t)-1 && errno == E2BIG);
}

static Span convert(Decoder *decoder, Span *bytes, bool is_last) {
    char *const copy = span_copy(decoder->context, *bytes); // iconv() wants it writable
    char *input = copy;
    size_t input_left = bytes->length;
    decoder->converted.length = 0;
    run_converter(decoder, &input, &input_left);
    if (is_last) {
        run_converter(decoder, NULL, NULL);
    }
    context_free(decoder->context, copy);
    *bytes = span_from(*bytes, bytes->length - input_left);
    return buffer_span(&decoder->converted);
}

Span decoder_take(Decoder *decoder, Span *bytes, bool is_last) {
    const TextOrigin *origin = &decoder->origin;
    if (!decoder->has_begun) {
        begin(decoder, bytes);
    }
    if (decoder->fault != NULL) {
        return span_of("");
    }
    // iconv lets through values beyond Unicode's, so its output is checked too.
    const Span whole = decoder->has_converter ? convert(decoder, bytes, is_last) : *bytes;
    Span text = span_head(whole, utf8_valid_length(whole));
    Span invalid = span_from(whole, text.length);
    if (!decoder->has_converter) {
        *bytes = invalid;
    }
    if (span_split(text, '\0', &text, &invalid)) {
        decoder->fault =
            context_format(decoder->context,
                           "a NUL byte: this is not text, or UTF-16 without a byte-order mark; %s",
                           origin->advice);
    } else if (decoder->has_converter && text.length < whole.length) {
        decoder->fault =
            context_format(decoder->context, "a value beyond Unicode; %s", origin->advice);
    } else if (bytes->length > (is_last ? 0 : LONGEST_SEQUENCE)) {
        decoder->fault =
            context_format(decoder->context, "byte %02X is not valid %s; %s", span_bytes(*bytes)[0],
                           origin->encoding != NULL ? origin->encoding : "UTF-8", origin->advice);
    }
    return text;
}

void decoder_close(Decoder *decoder) {
    if (decoder->has_converter) {
        iconv_close(decoder->converter);
        decoder->has_converter = false;
    }
}

bool text_decode(Context *context, Span bytes, const TextOrigin *origin, Span *text) {
    Decoder decoder = {context, .origin = *origin};
    *text = decoder_take(&decoder, &bytes, true);
    decoder_close(&decoder);
    if (decoder.fault != NULL) {
        report_error(context, location_after(origin->file, *text), "%s", decoder.fault);
    }
    return decoder.fault == NULL;
}

bool text_file_read(Context *context, const char *path, Location wanted_at, size_t limit,
                    Span *text) {
    const TextOrigin origin = {.file = file_display_name(path)};
    Span bytes;
    return file_read(context, path, wanted_at, limit, &bytes) &&
           text_decode(context, bytes, &origin, text);
}
