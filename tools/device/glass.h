// How a module's glass looks: the sizes of its dots and cells, and its colours.
#ifndef CGFORGE_DEVICE_GLASS_H
#define CGFORGE_DEVICE_GLASS_H

#include "base/extent.h"
#include "device/display.h"

typedef struct {
    uint8_t red;
    uint8_t green;
    uint8_t blue;
} Colour;

typedef struct {
    const char *name;
    Colour ground; // between the dots
    Colour unlit;
    Colour lit;
} Theme;

// In micrometres, or in pixels after glass_in_pixels().
typedef struct {
    Extent dot;
    Extent dot_pitch;
    Extent cell_pitch;
    uint8_t glyph_rows;
    Theme theme;
} Glass;

bool theme_find(Context *context, const SourceText *name, Theme *theme);

// With the theme of the module, or else of its controller.
bool glass_open(Context *context, const Display *display, Glass *glass);

// The nearest whole pixels that leave a gap between dots and a wider one between cells.
// `dot_pitch` is the pixels from one dot to the next across, at least 2.
Glass glass_in_pixels(const Glass *glass, uint32_t dot_pitch);

// From the first dot of so many cells to the last.
Extent glass_extent(const Glass *glass, size_t columns, size_t rows);

#endif
