/* The I2C port of the ST7032 and the US2066. Each step is one write of two bytes:
 *
 *     const uint8_t bytes[] = {cgforge_i2c_control(flags), byte};
 *     i2c_write(DEMO_I2C_ADDRESS, bytes, sizeof bytes);
 *
 * SPDX-License-Identifier: MIT
 */
#ifndef CGFORGE_I2C_H
#define CGFORGE_I2C_H

#include "cgforge.h"

CGFORGE_BEGIN_

/* Control bytes. Their top bit is clear: no other control byte follows before the stop. */
enum { CGFORGE_I2C_COMMAND = 0x00, CGFORGE_I2C_DATA = 0x40 };

CGFORGE_FUNCTION uint8_t cgforge_i2c_control(uint8_t flags) {
    return (flags & CGFORGE_DATA) != 0 ? CGFORGE_I2C_DATA : CGFORGE_I2C_COMMAND;
}

CGFORGE_END_

#endif
