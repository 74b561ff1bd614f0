/* A thermostat's screen on a bare ATmega328P. D4-D7 are PD4-PD7, RS is PB0, E is PB1, and R/W is
 * tied to ground. */
#include <avr/io.h>
#include <util/delay.h>

#include "demo.h"

enum { DATA_PINS = 0xF0, PAUSE_MILLISECONDS = 500 };
enum { COUNTS_A_MICROSECOND = F_CPU / 4000000 }; /* _delay_loop_2() takes four cycles for each */

static void strobe(uint8_t high_half) {
    PORTD = (uint8_t)((PORTD & ~DATA_PINS) | (high_half & DATA_PINS));
    PORTB |= 1 << PB1;
    _delay_us(1);
    PORTB &= (uint8_t) ~(1 << PB1);
    _delay_us(1);
}

static void put(void *context, uint8_t flags, uint8_t byte) {
    (void)context;
    PORTB = (uint8_t)((PORTB & ~(1 << PB0)) | (flags & CGFORGE_DATA ? 1 << PB0 : 0));
    strobe(byte);
    if (!(flags & CGFORGE_NIBBLE)) {
        strobe((uint8_t)(byte << 4));
    }
}

static void wait(void *context, uint16_t microseconds) {
    (void)context;
    _delay_loop_2((uint16_t)(microseconds * COUNTS_A_MICROSECOND));
}

#if F_CPU % 4000000 != 0 || F_CPU > 16000000
#error "wait() needs a clock of 4, 8, 12 or 16 MHz"
#endif

static void show_readings(const cgforge_bus *lcd, int16_t tenths_of_degrees, uint8_t percent) {
    const int16_t wanted_tenths = 200;
    cgforge_write_number(lcd, demo_field_home_temp, tenths_of_degrees, 1, CGFORGE_RIGHT);
    cgforge_write_number(lcd, demo_field_home_humidity, percent, 0, CGFORGE_RIGHT);
    cgforge_write_bar(lcd, demo_bar_home_level, percent); /* 20 cells have 100 steps */
    if (tenths_of_degrees < wanted_tenths) {
        cgforge_write_string(lcd, demo_field_home_state, demo_string_heating,
                             DEMO_STRING_HEATING_LENGTH, CGFORGE_RIGHT);
    } else {
        cgforge_write_string(lcd, demo_field_home_state, demo_string_idle, DEMO_STRING_IDLE_LENGTH,
                             CGFORGE_RIGHT);
    }
}

int main(void) {
    /* Real firmware would get these from its sensors and its settings. */
    const int16_t tenths_of_degrees = -35;
    const uint8_t percent = 42;
    const char *const room = "Küche & Café";

    const cgforge_bus lcd = {put, wait, NULL};
    cgforge_cache cache;
    DDRD |= DATA_PINS;
    DDRB |= 1 << PB0 | 1 << PB1;
    cgforge_play(&lcd, demo_init);
    cgforge_play(&lcd, demo_screen_home);
    cgforge_cache_init(&cache, demo_alphabet);
    cgforge_print(&cache, &lcd, demo_field_home_room, room, CGFORGE_CENTER);
    for (;;) {
        show_readings(&lcd, tenths_of_degrees, percent);
        _delay_ms(PAUSE_MILLISECONDS);
    }
}
