// How a PCF8574's port is wired to the display.
#ifndef CGFORGE_DEVICE_BACKPACK_H
#define CGFORGE_DEVICE_BACKPACK_H

#include "base/record.h"

enum { NIBBLE_BITS = 4 };

// Each is the mask of one port bit, or 0 where the pin is not wired.
typedef struct {
    const char *name;
    uint8_t rs;
    uint8_t rw;
    uint8_t enable[2];
    uint8_t data[NIBBLE_BITS]; // D4 to D7
    uint8_t light;
    bool is_light_on_low;
} Backpack;

Records backpack_records(Context *context);

// With two chips and no `e2`, the second enable line takes the bit of R/W, as is the custom.
bool backpack_from_record(Context *context, const Record *record, size_t chips, Backpack *backpack);

#endif
