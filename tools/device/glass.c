#include "device/glass.h"

#include <limits.h>

#define USUAL_MODULE "lmc-ssc2a20"
#define USUAL_THEME "yellow-green"

enum {
    WHITE = 0xFFFFFF,
    MOST_MICROMETRES = 100000,
    MOST_STRETCH = 3, // of one pitch against another; real glass stays under 2
};

static Records theme_records(Context *context) {
    return records_embedded(context, "fonts/themes.txt");
}

static bool read_colour(Context *context, const Record *record, const char *key, Colour *colour) {
    uint32_t value = 0;
    if (!span_to_number(span_of(record_text(record, key, "")), HEXADECIMAL, WHITE, &value)) {
        report_error(context, record_value(record, key).where, "%s must be like A9CB2F", key);
        return false;
    }
    *colour =
        (Colour){(uint8_t)(value >> (2 * CHAR_BIT)), (uint8_t)(value >> CHAR_BIT), (uint8_t)value};
    return true;
}

bool theme_find(Context *context, const SourceText *name, Theme *theme) {
    const Records themes = theme_records(context);
    const Record *record = records_choose(context, &themes, name, "theme");
    if (record == NULL) {
        return false;
    }
    theme->name = record->name;
    return read_colour(context, record, "ground", &theme->ground) &&
           read_colour(context, record, "unlit", &theme->unlit) &&
           read_colour(context, record, "lit", &theme->lit);
}

static bool read_extent(Context *context, const Record *module, const Record *usual,
                        const char *key, Extent *extent) {
    const SourceText own = record_value(module, key);
    const Span text = span_of(own.text != NULL ? own.text : record_text(usual, key, ""));
    if (!span_to_size(text, MOST_MICROMETRES, &extent->across, &extent->down) ||
        extent->across == 0 || extent->down == 0) {
        report_error(context, own.where,
                     "%s must be micrometres across and down, such as 600x650, up to %d", key,
                     MOST_MICROMETRES);
        return false;
    }
    return true;
}

static bool is_within_stretch(uint32_t length, uint32_t least) {
    return length >= least && length <= least * MOST_STRETCH;
}

static bool is_possible(const Glass *glass) {
    const Extent pitch = glass->dot_pitch;
    return is_within_stretch(pitch.across, glass->dot.across) &&
           is_within_stretch(pitch.down, glass->dot.down) &&
           is_within_stretch(glass->cell_pitch.across, pitch.across * GLYPH_WIDTH) &&
           is_within_stretch(glass->cell_pitch.down, pitch.down * GLYPH_ROWS) &&
           pitch.down <= pitch.across * MOST_STRETCH && pitch.across <= pitch.down * MOST_STRETCH;
}

static bool read_sizes(Context *context, const Record *module, Glass *glass) {
    const Records modules = module_records(context);
    const SourceText name = source_text(USUAL_MODULE, NOWHERE);
    const Record *usual = records_choose(context, &modules, &name, "module");
    if (usual == NULL || !read_extent(context, module, usual, "dot", &glass->dot) ||
        !read_extent(context, module, usual, "dot-pitch", &glass->dot_pitch) ||
        !read_extent(context, module, usual, "cell-pitch", &glass->cell_pitch)) {
        return false;
    }
    if (!is_possible(glass)) {
        report_error(context, module->where,
                     "dot, dot-pitch and cell-pitch do not suit each other; give all three, so "
                     "that a dot fits its pitch and 5x8 dots fit a cell, with no more than %d "
                     "times the room",
                     MOST_STRETCH);
        return false;
    }
    return true;
}

bool glass_open(Context *context, const Display *display, Glass *glass) {
    *glass = (Glass){.glyph_rows = display->glyph_rows};
    SourceText theme = record_value(display->module, "theme");
    if (theme.text == NULL) {
        theme.text = record_text(display->controller.facts, "theme", USUAL_THEME);
    }
    if (!read_sizes(context, display->module, glass)) {
        return false;
    }
    glass->cell_pitch.down += glass->dot_pitch.down * (uint32_t)(glass->glyph_rows - GLYPH_ROWS);
    return theme_find(context, &theme, &glass->theme);
}

// `length * pixels / unit` to the nearest, and at least `least`.
static uint32_t scaled(uint32_t length, uint32_t pixels, uint32_t unit, uint32_t least) {
    const uint32_t nearest = (length * pixels + unit / 2) / unit;
    return nearest < least ? least : nearest;
}

// Gaps are rounded rather than the lengths around them, which keeps them from closing.
Glass glass_in_pixels(const Glass *glass, uint32_t dot_pitch) {
    const Extent pitch = glass->dot_pitch;
    const uint32_t unit = pitch.across;
    const uint32_t rows = glass->glyph_rows;
    const uint32_t down = scaled(pitch.down, dot_pitch, unit, 2);
    Glass pixels = *glass;
    pixels.dot_pitch = (Extent){dot_pitch, down};
    pixels.dot.across = dot_pitch - scaled(unit - glass->dot.across, dot_pitch, unit, 1);
    pixels.dot.down = down - scaled(pitch.down - glass->dot.down, down, pitch.down, 1);
    pixels.cell_pitch = (Extent){
        scaled(glass->cell_pitch.across, dot_pitch, unit, GLYPH_WIDTH * dot_pitch + 1),
        scaled(glass->cell_pitch.down, down, pitch.down, rows * down + 1),
    };
    return pixels;
}

Extent glass_extent(const Glass *glass, size_t columns, size_t rows) {
    const uint32_t last_dot_across = (GLYPH_WIDTH - 1) * glass->dot_pitch.across;
    const uint32_t last_dot_down = (glass->glyph_rows - 1U) * glass->dot_pitch.down;
    return (Extent){
        (uint32_t)(columns - 1) * glass->cell_pitch.across + last_dot_across + glass->dot.across,
        (uint32_t)(rows - 1) * glass->cell_pitch.down + last_dot_down + glass->dot.down,
    };
}
