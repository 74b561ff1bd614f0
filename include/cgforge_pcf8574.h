/* A step as the bytes that a PCF8574 backpack puts on its port, for any wiring.
 *
 *     const cgforge_pcf8574_pins pins = DEMO_PCF8574_PINS;
 *     uint8_t bytes[CGFORGE_PCF8574_MOST_BYTES];
 *     const uint8_t count = cgforge_pcf8574_bytes(&pins, is_lit, flags, byte, bytes);
 *     i2c_write(0x27, bytes, count);
 *
 * SPDX-License-Identifier: MIT
 */
#ifndef CGFORGE_PCF8574_H
#define CGFORGE_PCF8574_H

#include "cgforge.h"

CGFORGE_BEGIN_

enum { CGFORGE_PCF8574_NIBBLE_BYTES = 3, CGFORGE_PCF8574_MOST_BYTES = 6 };

/* Masks of port bits. R/W is not among them, so it stays low. */
typedef struct {
    uint8_t rs;
    uint8_t e;
    uint8_t e2; /* of a 40x4; else 0 */
    uint8_t d4;
    uint8_t d5;
    uint8_t d6;
    uint8_t d7;
    uint8_t light_on; /* the bits that are high with the backlight on */
    uint8_t light_off;
} cgforge_pcf8574_pins;

/* The one byte that switches the backlight, and that the display takes no notice of. */
CGFORGE_FUNCTION uint8_t cgforge_pcf8574_light(const cgforge_pcf8574_pins *pins, bool is_lit) {
    return is_lit ? pins->light_on : pins->light_off;
}

/* Raises `pin` on the port if `condition` is not 0. */
CGFORGE_FUNCTION uint8_t cgforge_raise_(uint8_t port, uint8_t pin, uint8_t condition) {
    return (uint8_t)(condition != 0 ? port | pin : port);
}

/* The high half of `byte`. The first of its three bytes gives RS its set-up time. */
CGFORGE_FUNCTION void cgforge_pcf8574_nibble_(const cgforge_pcf8574_pins *pins, bool is_lit,
                                              uint8_t flags, uint8_t byte, uint8_t *bytes) {
    enum { CGFORGE_D4 = 0x10, CGFORGE_D5 = 0x20, CGFORGE_D6 = 0x40, CGFORGE_D7 = 0x80 };
    uint8_t port = cgforge_pcf8574_light(pins, is_lit);
    port = cgforge_raise_(port, pins->rs, flags & CGFORGE_DATA);
    port = cgforge_raise_(port, pins->d4, byte & CGFORGE_D4);
    port = cgforge_raise_(port, pins->d5, byte & CGFORGE_D5);
    port = cgforge_raise_(port, pins->d6, byte & CGFORGE_D6);
    port = cgforge_raise_(port, pins->d7, byte & CGFORGE_D7);
    bytes[0] = port;
    bytes[2] = port;
    port = cgforge_raise_(port, pins->e, flags & CGFORGE_CHIP_1);
    bytes[1] = cgforge_raise_(port, pins->e2, flags & CGFORGE_CHIP_2);
}

/* Turns what put() got into the bytes of one I2C write, and returns their count: 3 or 6. */
CGFORGE_FUNCTION uint8_t cgforge_pcf8574_bytes(const cgforge_pcf8574_pins *pins, bool is_lit,
                                               uint8_t flags, uint8_t byte,
                                               uint8_t bytes[CGFORGE_PCF8574_MOST_BYTES]) {
    cgforge_pcf8574_nibble_(pins, is_lit, flags, byte, bytes);
    if ((flags & CGFORGE_NIBBLE) != 0) {
        return CGFORGE_PCF8574_NIBBLE_BYTES;
    }
    cgforge_pcf8574_nibble_(pins, is_lit, flags, (uint8_t)(byte << 4),
                            bytes + CGFORGE_PCF8574_NIBBLE_BYTES);
    return CGFORGE_PCF8574_MOST_BYTES;
}

CGFORGE_END_

#endif
