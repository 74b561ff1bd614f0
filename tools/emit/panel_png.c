#include "emit/canvas.h"
#include "emit/panel.h"

static Extent ground_size(const Canvas *canvas, const Panel *panel) {
    const Extent dots = glass_extent(&canvas->glass, panel->columns, panel->rows);
    const uint32_t margins = 2 * (uint32_t)canvas->margin;
    return (Extent){dots.across + margins, dots.down + margins};
}

static size_t panel_width(const Canvas *canvas, const Panel *panel) {
    const size_t ground = ground_size(canvas, panel).across;
    const size_t caption = panel->caption != NULL ? canvas_text_width(canvas, panel->caption) : 0;
    return caption > ground ? caption : ground;
}

static size_t panel_height(const Canvas *canvas, const Panel *panel) {
    return ground_size(canvas, panel).down + (panel->caption != NULL ? canvas->text_height : 0);
}

static void draw_panel(Canvas *canvas, Point at, const Panel *panel) {
    const Extent pitch = canvas->glass.cell_pitch;
    if (panel->caption != NULL) {
        canvas_draw_text(canvas, at, panel->caption, INK_TEXT);
        at.y += canvas->text_height;
    }
    canvas_fill(canvas, at, ground_size(canvas, panel), INK_GROUND);
    for (size_t i = 0; i < panel->columns * panel->rows; i++) {
        const Point cell = {at.x + canvas->margin + i % panel->columns * pitch.across,
                            at.y + canvas->margin + i / panel->columns * pitch.down};
        canvas_draw_cell(canvas, cell, &panel->cells[i], INK_LIT, INK_UNLIT);
    }
}

bool emit_panels_png(Buffer *out, const Glass *glass, const Panel *panels, size_t count,
                     uint32_t scale) {
    Canvas canvas = canvas_new(out->context, glass, scale);
    const bool is_bare_glass = count == 1 && panels[0].caption == NULL;
    const size_t paper = is_bare_glass ? 0 : canvas.margin;
    size_t widest = 1;
    size_t height = paper;
    for (size_t i = 0; i < count; i++) {
        const size_t width = panel_width(&canvas, &panels[i]);
        widest = width > widest ? width : widest;
        height += panel_height(&canvas, &panels[i]) + paper;
    }
    if (!canvas_begin(&canvas, widest + 2 * paper, height)) {
        return false;
    }
    Point at = {paper, paper};
    for (size_t i = 0; i < count; i++) {
        draw_panel(&canvas, at, &panels[i]);
        at.y += panel_height(&canvas, &panels[i]) + paper;
    }
    return emit_canvas_png(out, &canvas);
}
