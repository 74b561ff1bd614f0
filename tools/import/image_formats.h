// The decoders behind image_decode(), and what they share.
#ifndef CGFORGE_IMPORT_IMAGE_FORMATS_H
#define CGFORGE_IMPORT_IMAGE_FORMATS_H

#include "import/image.h"

#define IMAGE_IS_TRUNCATED "the file is truncated"

typedef struct {
    Context *context;
    const char *file;
    const char *format; // its name
    Span bytes;
    Image *image;
} ImageJob;

bool decode_png(const ImageJob *job);
bool decode_pnm(const ImageJob *job);
bool decode_gif(const ImageJob *job);
bool decode_jpeg(const ImageJob *job);
bool decode_still(const ImageJob *job); // any other that stb_image reads

// Makes room for one more frame, within the limits; else NULL, after an error.
Pixel *image_add_frame(const ImageJob *job, size_t width, size_t height);

// Returns false.
bool image_report_damage(const ImageJob *job, size_t offset, const char *cause);

#endif
