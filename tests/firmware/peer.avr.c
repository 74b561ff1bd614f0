/* The job of job.yaml in plain C, with the same wiring and the same waits. */
#include <avr/io.h>
#include <avr/pgmspace.h>
#include <util/delay.h>

#include "halt.h"

static const uint8_t glyphs[] PROGMEM = {GLYPH_ROWS};
static const uint8_t text[40] PROGMEM = "\0\1\2\3\4\5\6\7 eight slots0123456789abcdefghij";

static void nibble(uint8_t high_half) {
    PORTD = (uint8_t)((PORTD & 0x0F) | (high_half & 0xF0));
    PORTB |= 1 << PB1;
    _delay_us(1);
    PORTB &= (uint8_t) ~(1 << PB1);
    _delay_us(1);
}

static void send(uint8_t byte) {
    nibble(byte);
    nibble((uint8_t)(byte << 4));
    _delay_us(62);
}

static void send_data(uint8_t address, const uint8_t *bytes, uint8_t count) {
    send(address);
    PORTB |= 1 << PB0;
    while (count-- != 0) {
        send(pgm_read_byte(bytes++));
    }
    PORTB &= (uint8_t) ~(1 << PB0);
}

int main(void) {
    DDRD |= 0xF0;
    DDRB |= 1 << PB0 | 1 << PB1;
    _delay_ms(40);
    nibble(0x30);
    _delay_us(4100);
    nibble(0x30);
    _delay_us(100);
    nibble(0x30);
    _delay_us(62);
    nibble(0x20);
    _delay_us(62);
    send(0x28);
    send(0x08);
    send(0x01);
    _delay_us(2200 - 62);
    send(0x06);
    send(0x0C);
    send_data(0x40, glyphs, sizeof glyphs);
    send_data(0x80, text, 20);
    send_data(0xC0, text + 20, 20);
    halt();
}
