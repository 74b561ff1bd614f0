// Makes the steps of one sequence. It adds each step's wait, and follows the controller's address
// so as to set it only where needed.
#ifndef CGFORGE_SEQUENCE_WRITER_H
#define CGFORGE_SEQUENCE_WRITER_H

#include "device/setup.h"
#include "sequence/step.h"

typedef struct {
    Context *context;
    const Display *display;
    const Setup *setup;
    Steps steps;
    uint8_t chips; // the enable lines in use; 0 before any is chosen
    // The instruction that would set the address that each chip has now; 0 when it is unknown.
    uint8_t position[MAX_CHIPS];
} Writer;

Writer writer_new(Context *context, const Display *display, const Setup *setup);

// Packs the steps, and frees them.
Span writer_pack(Writer *writer);

void writer_choose_chips(Writer *writer, uint8_t chips);
void writer_choose_all_chips(Writer *writer);
void writer_nibble(Writer *writer, uint8_t nibble);
void writer_command(Writer *writer, uint8_t command);
void writer_data(Writer *writer, uint8_t data);

// Makes the wait after the last step at least this long.
void writer_wait(Writer *writer, uint32_t microseconds);

// Each with its long wait.
void writer_clear(Writer *writer);
void writer_home(Writer *writer);

// The entry mode that the setup asks for.
void writer_set_entry_mode(Writer *writer);

// Cells and slots go between these two, which set aside any entry mode but counting up.
void writer_begin(Writer *writer);
void writer_end(Writer *writer);

void writer_put_cell(Writer *writer, size_t cell, uint8_t code);
void writer_blank_glass(Writer *writer);
void writer_load_slot(Writer *writer, size_t chip, size_t slot, const Glyph *dots);

// Leaves every chip addressing DDRAM, and the cursor in the first cell.
void writer_park_cursor(Writer *writer);

// Ends, parks the cursor and packs.
Span writer_finish(Writer *writer);

#endif
