// The Epson SED1200. No HD44780 instruction carries over.
#include "model/chip.h"

// The first of each pair; bit 0 picks the second.
enum {
    DIRECTION = 0x04,
    MOVE_CURSOR = 0x06,
    CURSOR_SHAPE = 0x08,
    UNDERLINE_BLINK = 0x0A,
    DISPLAY = 0x0C,
    CURSOR = 0x0E,
    LINE_SELECT = 0x12,
};

enum {
    RESET = 0x10,
    SELECT_SLOT = 0x20,
    SLOT_COUNT = 4,
    SLOT_ROW = 0x40,
    CURSOR_ADDRESS = 0x80,
    CELL_COUNT = 20,
};

static LineLayout layout(size_t lines) {
    return (LineLayout){DDRAM_SIZE / 2, (uint8_t)(CELL_COUNT / lines)};
}

// No power-on state is documented, so nothing counts until a reset.
static void power_on(Chip *chip) {
    for (size_t address = 0; address < DDRAM_SIZE; address++) {
        chip->ddram[address] = UNDEFINED_BYTE;
    }
    chip->is_8_bit = false;
    chip->slots = SLOT_COUNT;
}

static void move_cursor(Chip *chip, bool is_down) {
    const LineLayout line = layout(chip->lines);
    if (chip->address % line.stride == (is_down ? 0 : line.length - 1)) {
        chip->is_address_lost = true;
    } else {
        chip_move_address(chip, is_down);
    }
}

static void set_mode(Chip *chip, uint8_t byte) {
    Sed1200State *state = &chip->sed1200;
    const bool is_second = (byte & 1U) != 0;
    switch (byte & ~1U) {
    case DIRECTION:
        chip->counts_down = is_second;
        break;
    case MOVE_CURSOR:
        move_cursor(chip, is_second);
        break;
    case CURSOR_SHAPE:
        state->is_cursor_block = is_second;
        break;
    case UNDERLINE_BLINK:
        state->does_underline_blink = is_second;
        break;
    case DISPLAY:
        chip->is_on = is_second;
        break;
    case CURSOR:
        state->is_cursor_on = is_second;
        break;
    case LINE_SELECT:
        chip->lines = is_second ? 2 : 1;
        break;
    default:
        chip_fault(chip, "%02X is no SED1200 command, and may upset the chip", byte);
    }
    chip->has_cursor = state->is_cursor_on && !state->is_cursor_block;
    chip->has_blink =
        state->is_cursor_on && (state->is_cursor_block || state->does_underline_blink);
    chip->touched = TOUCHED_ALL;
}

static void reset(Chip *chip) {
    static const uint8_t modes[] = {DIRECTION, CURSOR_SHAPE, UNDERLINE_BLINK,
                                    DISPLAY,   CURSOR,       LINE_SELECT};
    for (size_t i = 0; i < COUNT_OF(modes); i++) {
        set_mode(chip, modes[i]);
    }
    chip_address_ddram(chip, 0);
    chip->sed1200.is_reset = true;
}

// That the pointer runs on into the next slot is not in the manual.
static void store_row(Chip *chip, uint8_t row) {
    Sed1200State *state = &chip->sed1200;
    if (!state->has_row_pointer) {
        chip_fault(chip, "a CGRAM row comes with no slot selected, or after a slot's eighth");
        return;
    }
    chip_store_row(chip, state->row_pointer++, row);
    state->has_row_pointer = state->row_pointer % GLYPH_ROWS != 0;
}

static void check_reset(Chip *chip) {
    chip_require(chip, chip->sed1200.is_reset, "the SED1200 has had no reset (10) since power-on");
}

static void instruct(Chip *chip, uint8_t byte) {
    if (byte == RESET) {
        reset(chip);
    } else if (byte >= CURSOR_ADDRESS) {
        chip_address_ddram(chip, byte - CURSOR_ADDRESS);
    } else if (byte >= SLOT_ROW && byte <= SLOT_ROW + GLYPH_FULL_ROW) {
        store_row(chip, byte - SLOT_ROW);
    } else if (byte >= SELECT_SLOT && byte < SELECT_SLOT + SLOT_COUNT) {
        chip->sed1200.row_pointer = (uint8_t)((byte - SELECT_SLOT) * GLYPH_ROWS);
        chip->sed1200.has_row_pointer = true;
    } else {
        set_mode(chip, byte);
    }
    check_reset(chip);
    if (chip->is_on) {
        chip_check_format(chip);
    }
}

static void write_code(Chip *chip, uint8_t code) {
    check_reset(chip);
    chip_store_code(chip, code);
    move_cursor(chip, chip->counts_down);
}

const InstructionSet sed1200_set = {
    .power_on = power_on,
    .instruct = instruct,
    .write = write_code,
    .layout = layout,
};
