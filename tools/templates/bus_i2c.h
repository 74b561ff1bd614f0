/* A controller with an I2C port of its own. twi.h names the pins. Hold its reset pin high. */
#ifndef BUS_H
#define BUS_H

#include "cgforge_i2c.h"
#include "lcd.h"
#include "twi.h"

#ifndef LCD_BUS_I2C
#error "this file drives a native I2C port, but lcd.yaml names another bus; see cgforge new --bus"
#endif

static void open_bus(void) {
    twi_open();
}

static void put(void *context, uint8_t flags, uint8_t byte) {
    const uint8_t bytes[] = {cgforge_i2c_control(flags), byte};
    (void)context;
    twi_write(LCD_I2C_ADDRESS, bytes, sizeof bytes);
}

#endif
