/* Runs ATmega328P firmware in simavr, against simavr's own model of the HD44780.
 *
 *     simulator FIRMWARE.elf HERTZ MILLISECONDS COLUMNS "00 40 14 54" <CHARSET
 *
 * The last argument has the address of each row: "00+40" for one in two halves, and a "|" before
 * those of a second controller. CHARSET has a line for each of the 256 codes. It prints the rows,
 * then the slots that they show.
 *
 * D0-D7 are PD0-PD7, RS is PB0, and the enables are PB1 and PB2; or all are behind a PCF8574 with
 * the common wiring.
 */
#define _POSIX_C_SOURCE 200809L /* NOLINT(bugprone-reserved-identifier) */

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include <avr_ioport.h>
#include <avr_twi.h>
#include <sim_avr.h>
#include <sim_elf.h>

#include <parts/hd44780.h>

enum { FIRMWARE = 1, HERTZ, MILLISECONDS, COLUMNS, ADDRESSES, ARGUMENT_COUNT };
enum { CHIPS = 2, PORT_BITS = 8, SLOTS = 8, SLOT_ROWS = 8, SLOT_CODES = 16, LEFT_DOT = 0x10 };
enum { CLEAR = 0x01, ENTRY_MODE = 0x04, SET_CGRAM = 0x40, SET_DDRAM = 0x80 };
enum { FIRST_LINE_END = 0x28, SECOND_LINE = 0x40, SECOND_LINE_END = 0x68, DDRAM_BYTES = 0x80 };
enum { DECIMAL = 10, HEXADECIMAL = 16, MILLISECONDS_A_SECOND = 1000, QUIET_MILLISECONDS = 5 };
enum { LONGEST_LINE = 64 };

/* Up to simavr 1.7, CGRAM and the second line share their memory. So we swap them as needed. */
typedef struct {
    hd44780_t model;
    uint8_t other_bank[SLOTS * SLOT_ROWS];
    bool is_in_cgram;
    bool shows_slot[SLOTS];
    unsigned early_writes;
    avr_cycle_count_t last_write;
} Chip;

typedef struct {
    avr_t *avr;
    Chip chips[CHIPS];
} Board;

typedef struct {
    FILE *output;
    char charset[UINT8_MAX + 1][LONGEST_LINE];
} Printer;

static const char *const slot_signs[SLOTS] = {"⓪", "①", "②", "③", "④", "⑤", "⑥", "⑦"};

static void choose_bank(Chip *chip, bool is_cgram) {
    const bool shares_memory = sizeof chip->model.vram < DDRAM_BYTES + sizeof chip->other_bank;
    uint8_t *const bank = chip->model.vram + (shares_memory ? SECOND_LINE : DDRAM_BYTES);
    for (size_t i = 0; i < sizeof chip->other_bank && is_cgram != chip->is_in_cgram; i++) {
        const uint8_t byte = bank[i];
        bank[i] = chip->other_bank[i];
        chip->other_bank[i] = byte;
    }
    chip->is_in_cgram = is_cgram;
}

/* Runs before the model obeys a byte, and mends where it departs from the datasheet. */
static void before_byte(avr_irq_t *irq, uint32_t byte, void *context) {
    Chip *const chip = context;
    hd44780_t *const model = &chip->model;
    (void)irq;
    if (hd44780_get_flag(model, HD44780_FLAG_LOWNIBBLE)) {
        return;
    }
    chip->last_write = model->avr->cycle;
    chip->early_writes += hd44780_get_flag(model, HD44780_FLAG_BUSY) ? 1 : 0;
    if (model->pinstate & 1U << IRQ_HD44780_RS) {
        const bool wraps = !chip->is_in_cgram && hd44780_get_flag(model, HD44780_FLAG_N);
        if (wraps && (model->cursor == FIRST_LINE_END || model->cursor == SECOND_LINE_END)) {
            model->cursor = model->cursor == FIRST_LINE_END ? SECOND_LINE : 0;
        }
        model->cursor = (uint16_t)(model->cursor % sizeof model->vram);
    } else if (byte >= SET_CGRAM || byte < ENTRY_MODE) {
        choose_bank(chip, byte >= SET_CGRAM && byte < SET_DDRAM);
        if (byte == CLEAR) {
            memset(model->vram, ' ', DDRAM_BYTES);
            model->cursor = 0;
            hd44780_set_flag(model, HD44780_FLAG_I_D, 1);
        }
    }
}

/* A PCF8574 that answers at any address. On a 40x4, P1 is the second enable. */
static void on_i2c(avr_irq_t *irq, uint32_t value, void *context) {
    enum { RS_BIT = 0, E2_BIT = 1, E_BIT = 2, D4_BIT = 4 };
    Board *const board = context;
    const avr_twi_msg_irq_t message = {.u.v = value};
    (void)irq;
    if (message.u.twi.msg & (TWI_COND_START | TWI_COND_WRITE)) {
        avr_raise_irq(avr_io_getirq(board->avr, AVR_IOCTL_TWI_GETIRQ(0), TWI_IRQ_INPUT),
                      avr_twi_irq_msg(TWI_COND_ACK, message.u.twi.addr, 1));
    }
    for (int i = 0; i < CHIPS && (message.u.twi.msg & TWI_COND_WRITE); i++) {
        avr_irq_t *const pins = board->chips[i].model.irq;
        const uint32_t port = message.u.twi.data;
        for (int bit = D4_BIT; bit < PORT_BITS; bit++) {
            avr_raise_irq(pins + IRQ_HD44780_D0 + bit, port >> bit & 1);
        }
        avr_raise_irq(pins + IRQ_HD44780_RS, port >> RS_BIT & 1);
        avr_raise_irq(pins + IRQ_HD44780_E, port >> (i == 0 ? E_BIT : E2_BIT) & 1);
    }
}

static void wire_chip(avr_t *avr, Chip *chip, int enable_bit) {
    hd44780_init(avr, &chip->model, FIRST_LINE_END, 2);
    hd44780_set_flag(&chip->model, HD44780_FLAG_D_L, 1); /* eight bits, as after power-on */
    avr_irq_t *const pins = chip->model.irq;
    for (int bit = 0; bit < PORT_BITS; bit++) {
        avr_connect_irq(avr_io_getirq(avr, AVR_IOCTL_IOPORT_GETIRQ('D'), bit),
                        pins + IRQ_HD44780_D0 + bit);
    }
    avr_connect_irq(avr_io_getirq(avr, AVR_IOCTL_IOPORT_GETIRQ('B'), 0), pins + IRQ_HD44780_RS);
    avr_connect_irq(avr_io_getirq(avr, AVR_IOCTL_IOPORT_GETIRQ('B'), enable_bit),
                    pins + IRQ_HD44780_E);
    avr_irq_register_notify(pins + IRQ_HD44780_DATA_IN, before_byte, chip);
}

static bool open_board(Board *board, const char *path, uint32_t hertz) {
    static elf_firmware_t firmware;
    if (elf_read_firmware(path, &firmware) != 0 || firmware.flashsize == 0) {
        return false;
    }
    firmware.frequency = hertz;
    board->avr = avr_make_mcu_by_name("atmega328p");
    avr_init(board->avr);
    avr_load_firmware(board->avr, &firmware);
    for (int i = 0; i < CHIPS; i++) {
        wire_chip(board->avr, &board->chips[i], 1 + i);
    }
    avr_irq_register_notify(avr_io_getirq(board->avr, AVR_IOCTL_TWI_GETIRQ(0), TWI_IRQ_OUTPUT),
                            on_i2c, board);
    return true;
}

/* Runs on for up to a second, until the bus is quiet, so as not to stop within a write. */
static bool run_board(Board *board, avr_cycle_count_t milliseconds) {
    const avr_cycle_count_t millisecond = board->avr->frequency / MILLISECONDS_A_SECOND;
    const avr_cycle_count_t quiet = QUIET_MILLISECONDS * millisecond;
    for (;;) {
        const int state = avr_run(board->avr);
        const avr_cycle_count_t now = board->avr->cycle;
        const bool is_quiet =
            now > board->chips[0].last_write + quiet && now > board->chips[1].last_write + quiet;
        const avr_cycle_count_t end = milliseconds + (is_quiet ? 0 : MILLISECONDS_A_SECOND);
        if (state == cpu_Done || state == cpu_Crashed || now >= end * millisecond) {
            return state != cpu_Crashed;
        }
    }
}

static bool read_charset(Printer *printer) {
    for (int code = 0; code <= UINT8_MAX; code++) {
        char *const text = printer->charset[code];
        if (fgets(text, LONGEST_LINE, stdin) == NULL) {
            return false;
        }
        text[strcspn(text, "\n")] = '\0';
    }
    return true;
}

static void print_cells(Printer *printer, Chip *chip, const char *address, unsigned long count) {
    const unsigned long start = strtoul(address, NULL, HEXADECIMAL);
    const bool is_on = hd44780_get_flag(&chip->model, HD44780_FLAG_D);
    choose_bank(chip, false);
    for (unsigned long i = 0; i < count; i++) {
        const uint8_t code = is_on ? chip->model.vram[(start + i) % DDRAM_BYTES] : ' ';
        fputs(code < SLOT_CODES ? slot_signs[code % SLOTS] : printer->charset[code],
              printer->output);
        chip->shows_slot[code % SLOTS] |= code < SLOT_CODES;
    }
}

static void print_rows(Printer *printer, Board *board, unsigned long columns, char *addresses) {
    Chip *chip = board->chips;
    for (char *row = strtok(addresses, " "); row != NULL; row = strtok(NULL, " ")) {
        if (*row == '|') {
            chip = board->chips + 1;
            continue;
        }
        const char *const half = strchr(row, '+');
        fputc('|', printer->output);
        print_cells(printer, chip, row, half != NULL ? columns / 2 : columns);
        if (half != NULL) {
            print_cells(printer, chip, half + 1, columns / 2);
        }
        fputs("|\n", printer->output);
    }
}

static void print_slot_row(FILE *output, const Chip *chip, int slot, int row) {
    fprintf(output, " %s ", row == 0 ? slot_signs[slot] : " ");
    for (int dot = LEFT_DOT; dot != 0; dot >>= 1) {
        fputc(chip->other_bank[slot * SLOT_ROWS + row] & dot ? '#' : '.', output);
    }
}

/* Those on the glass, side by side. */
static void print_slots(FILE *output, const Chip *chip) {
    if (memchr(chip->shows_slot, true, SLOTS) == NULL) {
        return;
    }
    fputc('\n', output);
    for (int row = 0; row < SLOT_ROWS; row++) {
        for (int slot = 0; slot < SLOTS; slot++) {
            if (chip->shows_slot[slot]) {
                print_slot_row(output, chip, slot, row);
            }
        }
        fputc('\n', output);
    }
}

static int fail(const char *message) {
    fprintf(stderr, "simulator: %s\n", message);
    return EXIT_FAILURE;
}

int main(int count, char **arguments) {
    static Board board;
    static Printer printer;
    if (count != ARGUMENT_COUNT || !read_charset(&printer)) {
        return fail("give FIRMWARE.elf HERTZ MILLISECONDS COLUMNS ADDRESSES <CHARSET");
    }
    /* The model logs each byte on standard output. */
    printer.output = fdopen(dup(STDOUT_FILENO), "w");
    if (printer.output == NULL || freopen("/dev/null", "w", stdout) == NULL) {
        return fail("cannot write the result");
    }
    const uint32_t hertz = (uint32_t)strtoul(arguments[HERTZ], NULL, DECIMAL);
    if (!open_board(&board, arguments[FIRMWARE], hertz)) {
        return fail("cannot read the firmware");
    }
    if (!run_board(&board, strtoul(arguments[MILLISECONDS], NULL, DECIMAL))) {
        return fail("the firmware crashed");
    }
    print_rows(&printer, &board, strtoul(arguments[COLUMNS], NULL, DECIMAL), arguments[ADDRESSES]);
    for (int i = 0; i < CHIPS; i++) {
        print_slots(printer.output, &board.chips[i]);
        if (board.chips[i].early_writes != 0) {
            return fail("the firmware wrote to the display while it was busy");
        }
    }
    return fclose(printer.output) == 0 ? EXIT_SUCCESS : fail("cannot write the result");
}
