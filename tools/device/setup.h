// How a display is wired, and the modes in which the firmware wants it.
#ifndef CGFORGE_DEVICE_SETUP_H
#define CGFORGE_DEVICE_SETUP_H

#include "device/backpack.h"
#include "device/display.h"

typedef enum { BUS_4, BUS_8, BUS_PCF8574, BUS_I2C } Bus;

typedef enum { SUPPLY_3V3, SUPPLY_5V } Supply;

// Each part is optional.
typedef struct {
    SourceText bus;
    SourceText backpack;
    const Record *own_backpack; // in place of `backpack`
    SourceText backlight;
    SourceText cursor;
    SourceText blink;
    SourceText entry;
    SourceText supply;
    SourceText contrast;
    SourceText segments;
    const Record *timing; // any of power, instruction, data and clear
} SetupRequest;

typedef struct {
    Bus bus;
    Backpack backpack; // on BUS_PCF8574
    bool has_backlight_on;
    bool has_cursor;
    bool has_blink;
    bool counts_down;             // the entry mode that the firmware's own writes find
    bool shifts_display;          // likewise
    Supply supply;                // ST7032 and US2066
    uint8_t contrast;             // likewise
    bool has_sequential_segments; // US2066 glass that is not wired odd and even
    Timing timing;
} Setup;

bool setup_open(Context *context, const SetupRequest *request, const Display *display,
                Setup *setup);

const char *bus_name(Bus bus);
bool bus_is_4_bits_wide(Bus bus);

#endif
