// Which address of which controller each cell of the glass shows.
#ifndef CGFORGE_DEVICE_GEOMETRY_H
#define CGFORGE_DEVICE_GEOMETRY_H

#include "device/controller.h"

enum {
    MAX_COLUMNS = 80,
    MAX_ROWS = 4,
    MAX_CELLS = 160,
    MAX_CHIPS = 2,
};

typedef struct {
    uint8_t chip;    // from 0
    uint8_t address; // in DDRAM; on the SED1200 the second line is at 40 too
} CellAddress;

// Cells are counted in reading order: row * columns + column.
typedef struct {
    uint8_t columns;
    uint8_t rows;
    uint8_t chips;
    uint8_t lines; // as the controller counts them: a 20x4 HD44780 has two
    CellAddress cells[MAX_CELLS];
} Geometry;

size_t geometry_cell_count(const Geometry *geometry);

// `size` is like "20x4". `addresses` has each row's start: "00 40 14 54", with "00+40" for a row
// in two halves, and a "|" before the rows of a second controller.
bool geometry_parse(Context *context, const SourceText *size, const SourceText *addresses,
                    Geometry *geometry);

// Sets `lines` to the first mode of the controller in which each row lies within a line.
// False if there is none.
bool geometry_choose_lines(Context *context, const Controller *controller, Geometry *geometry);

#endif
