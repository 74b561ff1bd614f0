#include "import/image.h"

#include <string.h>

#include "import/image_formats.h"

enum { TGA_HEADER_SIZE = 18, TGA_HAS_MAP_AT = 1, TGA_KIND_AT = 2, TGA_DEPTH_AT = 16 };

static bool is_among(char byte, const char *choices) {
    return byte != '\0' && strchr(choices, byte) != NULL;
}

static bool is_pnm(Span start) {
    return start.length > 2 && start.data[0] == 'P' && is_among(start.data[1], "123456") &&
           (ascii_is_blank(start.data[2]) || start.data[2] == '#');
}

// TGA has no signature, so it is known by a header that makes sense.
static bool is_tga(Span start) {
    if (start.length < TGA_HEADER_SIZE || span_bytes(start)[TGA_HAS_MAP_AT] > 1) {
        return false;
    }
    const char *kinds = start.data[TGA_HAS_MAP_AT] != 0 ? "\x01\x09" : "\x02\x03\x0A\x0B";
    return is_among(start.data[TGA_KIND_AT], kinds) &&
           is_among(start.data[TGA_DEPTH_AT], "\x08\x0F\x10\x18\x20");
}

typedef struct {
    const char *name;
    const char *signature;
    bool (*has_header)(Span start); // where there is no signature
    bool (*decode)(const ImageJob *job);
} ImageFormat;

static const ImageFormat formats[] = {
    {"PNG", "\x89PNG", NULL, decode_png},        {"GIF", "GIF8", NULL, decode_gif},
    {"JPEG", "\xFF\xD8\xFF", NULL, decode_jpeg}, {"BMP", "BM", NULL, decode_still},
    {"PNM", NULL, is_pnm, decode_pnm},           {"TGA", NULL, is_tga, decode_still},
};

static const ImageFormat *find_format(Span start) {
    for (const ImageFormat *format = formats; format < formats + COUNT_OF(formats); format++) {
        if (format->signature != NULL ? span_starts_with(start, format->signature)
                                      : format->has_header(start)) {
            return format;
        }
    }
    return NULL;
}

bool image_is_recognised(Span start) {
    return find_format(start) != NULL;
}

bool image_decode(Context *context, const char *file, Span bytes, Image *image) {
    const ImageFormat *format = find_format(bytes);
    const ImageJob job = {context, file, format->name, bytes, image};
    *image = (Image){0};
    return format->decode(&job);
}

Pixel *image_add_frame(const ImageJob *job, size_t width, size_t height) {
    Image *image = job->image;
    const size_t frames = image->frames + 1;
    if (width == 0 || height == 0) {
        image_report_damage(job, 0, "it has no pixels");
        return NULL;
    }
    if (width > LARGEST_IMAGE_SIDE || height > LARGEST_IMAGE_SIDE || width * height > MOST_PIXELS) {
        report_error(job->context, IN_FILE(job->file),
                     "the image is %zux%zu pixels, past the limit of %d a side and %d in all; "
                     "scale it down",
                     width, height, LARGEST_IMAGE_SIDE, MOST_PIXELS);
        return NULL;
    }
    if (frames > MOST_FRAMES || frames * width * height > MOST_PIXELS) {
        report_error(job->context, IN_FILE(job->file),
                     "the animation passes the limit of %d frames and %d pixels in all; shorten it",
                     MOST_FRAMES, MOST_PIXELS);
        return NULL;
    }
    Pixel *pixels =
        context_resize(job->context, image->pixels, frames * width * height, sizeof *pixels);
    *image = (Image){width, height, frames, pixels, image->note};
    return &pixels[(frames - 1) * width * height];
}

bool image_report_damage(const ImageJob *job, size_t offset, const char *cause) {
    report_error(job->context, IN_FILE(job->file),
                 "cannot read this %s image, at byte %zu: %s; get or export it again", job->format,
                 offset, cause);
    return false;
}
