// A picture being drawn in a few inks: what panels and the chart share on their way to a PNG.
#ifndef CGFORGE_EMIT_CANVAS_H
#define CGFORGE_EMIT_CANVAS_H

#include "device/glass.h"
#include "import/font.h"

typedef enum {
    INK_PAPER,
    INK_TEXT,
    INK_GROUND,
    INK_UNLIT,
    INK_LIT,
    INK_SHADE,
    INK_ALERT,
    INK_COUNT,
} Ink;

typedef struct {
    size_t x;
    size_t y;
} Point;

typedef struct {
    Context *context;
    Glass glass;        // in pixels
    size_t margin;      // of ground around the dots, and of paper around the rest
    size_t text_dot;    // the pixels of a dot in captions
    size_t text_height; // from one line to the next
    Font *font;         // opened for the first caption
    size_t width;
    size_t height;
    uint8_t *pixels; // each an Ink
} Canvas;

// It has its measures at once, and pixels after canvas_begin().
Canvas canvas_new(Context *context, const Glass *glass, uint32_t scale);
size_t canvas_text_width(const Canvas *canvas, const char *text);

// All is paper at first. Refuses a huge picture.
bool canvas_begin(Canvas *canvas, size_t width, size_t height);

// What is drawn must lie inside the picture.
void canvas_fill(const Canvas *canvas, Point at, Extent size, Ink ink);
void canvas_draw_cell(const Canvas *canvas, Point at, const Glyph *glyph, Ink lit, Ink unlit);
void canvas_draw_text(Canvas *canvas, Point at, const char *text, Ink ink);

// Ends the canvas.
bool emit_canvas_png(Buffer *out, Canvas *canvas);

#endif
