// A font or image file as a flag or the project file names it, and how it is to be read.
#ifndef CGFORGE_IMPORT_GLYPH_SOURCE_H
#define CGFORGE_IMPORT_GLYPH_SOURCE_H

#include "base/extent.h"
#include "base/record.h"

typedef struct {
    SourceText path; // ready to open; its place has no file when it comes from the command line
    // Named as the flags of `glyph` are, without the dashes; an unknown one is an error.
    Record options;
    size_t rows;         // of a cell: GLYPH_ROWS or GLYPH_TALL_ROWS; 0 to let the file say
    bool is_one_of_many; // that share these options
} GlyphSource;

typedef enum { INK_DARK, INK_LIGHT, INK_UNSTATED } InkTone;

enum { LARGEST_GLYPH_SIDE = 256, MOST_GLYPHS = 200000, EVERY_FRAME = MOST_GLYPHS };

// The options, checked. A number that was not given is 0.
typedef struct {
    const char *file; // for diagnostics
    bool is_from_project;
    size_t rows;
    Extent cell;
    Extent gap;
    Extent margin;
    bool has_gap;
    uint32_t scale;
    Extent grid;
    uint32_t frames;
    bool runs_down;
    InkTone ink;
    bool may_crop;
    bool keeps_stem; // `chars` and `range` are meant for other files, should this be a plain image
    bool keeps_unlisted; // `chars` and `range` hide no glyph of a BDF font
    SourceText chars;
    SourceText range;
    VECTOR(SourceText) picks; // the key `char`, which flags may repeat
    SourceText charset;
} GlyphSettings;

bool glyph_settings_parse(Context *context, const GlyphSource *source, GlyphSettings *settings);

// An option as this user would write it: "--cell 5x8" or "`cell: 5x8`". `value` may be NULL.
const char *spell_option(Context *context, const GlyphSettings *settings, const char *key,
                         const char *value);

// The same for one that is on or off: "--crop" or "`crop: yes`".
const char *spell_switch(Context *context, const GlyphSettings *settings, const char *key);

#endif
