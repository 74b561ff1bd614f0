/* The job of job.yaml, with pin code as docs/firmware.md words it, and no thought for size. */
#include <avr/io.h>
#include <util/delay.h>

#include "halt.h"
#include "lcd.h"

static void nibble(uint8_t high_half) {
    PORTD = (uint8_t)((PORTD & 0x0F) | (high_half & 0xF0));
    _delay_us(0.2);
    PORTB |= 1 << PB1;
    _delay_us(1);
    PORTB &= (uint8_t) ~(1 << PB1);
    _delay_us(1);
}

static void put(void *context, uint8_t flags, uint8_t byte) {
    (void)context;
    if (flags & CGFORGE_DATA) {
        PORTB |= 1 << PB0;
    } else {
        PORTB &= (uint8_t) ~(1 << PB0);
    }
    nibble(byte);
    if (!(flags & CGFORGE_NIBBLE)) {
        nibble((uint8_t)(byte << 4));
    }
}

static void wait(void *context, uint16_t microseconds) {
    (void)context;
    while (microseconds-- != 0) {
        _delay_us(1);
    }
}

static const cgforge_bus lcd = {put, wait, NULL};

int main(void) {
    DDRD |= 0xF0;
    DDRB |= 1 << PB0 | 1 << PB1;
    cgforge_play(&lcd, lcd_init);
    cgforge_play(&lcd, lcd_screen_home);
    halt();
}
