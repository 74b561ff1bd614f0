#include "device/geometry.h"

#include "device/code_set.h"

enum { LAST_ADDRESS = 0x7F };

size_t geometry_cell_count(const Geometry *geometry) {
    return (size_t)geometry->columns * geometry->rows;
}

static bool parse_size(Context *context, const SourceText *size, Geometry *geometry) {
    uint32_t columns = 0;
    uint32_t rows = 0;
    if (!span_to_size(span_of(size->text), MAX_COLUMNS, &columns, &rows) || rows > MAX_ROWS ||
        columns * rows == 0 || columns * rows > MAX_CELLS) {
        report_error(context, size->where,
                     "size %s must be like 20x4: up to %d columns, %d rows and %d cells",
                     quote(context, size->text), MAX_COLUMNS, MAX_ROWS, MAX_CELLS);
        return false;
    }
    *geometry = (Geometry){.columns = (uint8_t)columns, .rows = (uint8_t)rows, .chips = 1};
    return true;
}

static bool place_run(Span start, uint8_t chip, CellAddress *cells, size_t length) {
    uint32_t address = 0;
    if (!span_to_number(start, HEXADECIMAL, LAST_ADDRESS, &address)) {
        return false;
    }
    for (size_t i = 0; i < length; i++) {
        cells[i] = (CellAddress){chip, (uint8_t)(address + i)};
    }
    return true;
}

static bool place_row(Span starts, size_t row, Geometry *geometry) {
    const uint8_t chip = (uint8_t)(geometry->chips - 1);
    CellAddress *cells = &geometry->cells[row * geometry->columns];
    Span left;
    Span right;
    if (!span_split(starts, '+', &left, &right)) {
        return place_run(starts, chip, cells, geometry->columns);
    }
    const size_t half = geometry->columns / 2;
    return geometry->columns % 2 == 0 && place_run(left, chip, cells, half) &&
           place_run(right, chip, cells + half, half);
}

static bool place_rows(Span addresses, Geometry *geometry) {
    size_t row = 0;
    Span word;
    while (span_take_word(&addresses, &word)) {
        if (row == geometry->rows) {
            return false;
        }
        if (span_is(word, "|") && row > 0 && geometry->chips < MAX_CHIPS) {
            geometry->chips++;
        } else if (!place_row(word, row++, geometry)) {
            return false;
        }
    }
    return row == geometry->rows;
}

static bool check_no_overlap(Context *context, const Geometry *geometry, Location where) {
    CodeSet taken[MAX_CHIPS] = {{{false}}};
    for (size_t i = 0; i < geometry_cell_count(geometry); i++) {
        const CellAddress cell = geometry->cells[i];
        if (taken[cell.chip].has[cell.address]) {
            report_error(context, where, "row %zu overlaps another at address %02X",
                         i / geometry->columns + 1, cell.address);
            return false;
        }
        taken[cell.chip].has[cell.address] = true;
    }
    return true;
}

bool geometry_parse(Context *context, const SourceText *size, const SourceText *addresses,
                    Geometry *geometry) {
    if (!parse_size(context, size, geometry)) {
        return false;
    }
    if (!place_rows(span_of(addresses->text), geometry)) {
        report_error(context, addresses->where,
                     "expected %u row addresses, in hexadecimal from 00 to 7F, such as '00 40'; "
                     "write '00+40' for a row in two equal halves, and '|' before the rows of a "
                     "second controller",
                     geometry->rows);
        return false;
    }
    return check_no_overlap(context, geometry, addresses->where);
}

// Marks the addresses of each line with its number, from 1. A line of glass starts at its first.
static void number_lines(Span memory, size_t most_cells, uint8_t line_at[CODE_COUNT]) {
    Span range;
    uint8_t first = 0;
    uint8_t last = 0;
    for (uint8_t line = 1; span_take_word(&memory, &range); line++) {
        code_range_parse(range, &first, &last);
        for (size_t address = first; address <= last && address - first < most_cells; address++) {
            line_at[address] = line;
        }
    }
}

// One line is one run of addresses from 00; anything else needs a mode with more.
static bool fits_lines(const Geometry *geometry, const uint8_t line_at[CODE_COUNT], size_t lines) {
    for (size_t i = 0; i < geometry_cell_count(geometry); i++) {
        const CellAddress cell = geometry->cells[i];
        const bool runs_on = i > 0 && geometry->cells[i - 1].address + 1 == cell.address;
        const bool starts_row = i % geometry->columns == 0;
        if (line_at[cell.address] == 0 || (lines == 1 && !runs_on && cell.address != 0)) {
            return false;
        }
        if (runs_on && !starts_row && line_at[cell.address - 1] != line_at[cell.address]) {
            return false;
        }
    }
    return true;
}

bool geometry_choose_lines(Context *context, const Controller *controller, Geometry *geometry) {
    const uint32_t most_cells = controller_number(controller, "most-cells-in-line");
    for (size_t lines = 1; lines <= MAX_ROWS; lines++) {
        const char *key = context_format(context, "memory-%zu", lines);
        uint8_t line_at[CODE_COUNT] = {0};
        number_lines(span_of(record_text(controller->facts, key, "")),
                     most_cells != 0 ? most_cells : CODE_COUNT, line_at);
        if (fits_lines(geometry, line_at, lines)) {
            geometry->lines = (uint8_t)lines;
            return true;
        }
    }
    return false;
}
