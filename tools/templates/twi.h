/* I2C writes at 100 kHz on an ATmega328P. SDA is PC4 and SCL is PC5: A4 and A5 of an Arduino Uno.
 * Both need a pull-up. A device that does not answer is not noticed. */
#ifndef TWI_H
#define TWI_H

#include <avr/io.h>

#define TWI_HERTZ 100000UL
#define TWI_LEAST_CYCLES 16 /* in a bit; TWBR adds two for each count */

static void twi_open(void) {
    const uint32_t cycles = (F_CPU + TWI_HERTZ - 1) / TWI_HERTZ;
    TWBR = (uint8_t)(cycles > TWI_LEAST_CYCLES ? (cycles - TWI_LEAST_CYCLES + 1) / 2 : 0);
}

static void twi_run(uint8_t action) {
    TWCR = (uint8_t)(1 << TWINT | 1 << TWEN | action);
    loop_until_bit_is_set(TWCR, TWINT);
}

/* Returns when the last byte is out, so that the wait after it counts from there. */
static void twi_write(uint8_t address, const uint8_t *bytes, uint8_t count) {
    twi_run(1 << TWSTA);
    TWDR = (uint8_t)(address << 1);
    twi_run(0);
    for (uint8_t i = 0; i < count; i++) {
        TWDR = bytes[i];
        twi_run(0);
    }
    TWCR = 1 << TWINT | 1 << TWEN | 1 << TWSTO;
    loop_until_bit_is_clear(TWCR, TWSTO);
}

#endif
