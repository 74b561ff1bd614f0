/* A display behind a PCF8574 backpack. twi.h names the pins. */
#ifndef BUS_H
#define BUS_H

#include "lcd.h"
#include "twi.h"

#ifndef LCD_BUS_PCF8574
#error "this file drives a PCF8574, but lcd.yaml names another bus; see cgforge new --bus"
#endif

/* With no address jumper closed. A PCF8574A is at 0x3F. */
enum { BACKPACK_ADDRESS = 0x27 };

static void open_bus(void) {
    twi_open();
}

static void put(void *context, uint8_t flags, uint8_t byte) {
    const cgforge_pcf8574_pins pins = LCD_PCF8574_PINS;
    uint8_t bytes[CGFORGE_PCF8574_MOST_BYTES];
    const uint8_t count = cgforge_pcf8574_bytes(&pins, LCD_BACKLIGHT, flags, byte, bytes);
    (void)context;
    twi_write(BACKPACK_ADDRESS, bytes, count);
}

#endif
