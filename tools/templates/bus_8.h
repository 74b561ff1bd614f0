/* A display on eight data lines. They take the pins of the serial port.
 *
 *     display   ATmega328P   Arduino Uno
 *     D0-D7     PD0-PD7      0-7
 *     RS        PB0          8
 *     E         PB1          9
 *     E2        PB2          10, on a 40x4 alone
 *     R/W       ground
 */
#ifndef BUS_H
#define BUS_H

#include <avr/io.h>
#include <util/delay.h>

#include "lcd.h"

#ifndef LCD_BUS_8
#error "this file drives an 8-bit bus, but lcd.yaml names another; see cgforge new --bus"
#endif

#define SET_UP_MICROSECONDS 0.2

enum { RS_PIN = 1 << PB0, CONTROL_PINS = RS_PIN | 1 << PB1 | 1 << PB2 };

static void open_bus(void) {
    UCSR0B = 0; /* a boot loader may have left the serial port on */
    DDRD = UINT8_MAX;
    DDRB |= CONTROL_PINS;
}

/* The display takes the byte as E falls. */
static void put(void *context, uint8_t flags, uint8_t byte) {
    const uint8_t idle = (uint8_t)((PORTB & ~CONTROL_PINS) | (flags & CGFORGE_DATA ? RS_PIN : 0));
    (void)context;
    PORTB = idle;
    PORTD = byte;
    _delay_us(SET_UP_MICROSECONDS);
    PORTB = (uint8_t)(idle | (flags & (CGFORGE_CHIP_1 | CGFORGE_CHIP_2)) << PB1);
    _delay_us(1);
    PORTB = idle;
}

#endif
