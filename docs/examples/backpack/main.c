/* A display behind a PCF8574 on an ATmega328P, with a backlight that goes out after a while.
 * SDA is PC4 and SCL is PC5. */
#include <avr/io.h>
#include <util/delay.h>
#include <util/twi.h>

#include "demo.h"

enum { SECONDS_OF_LIGHT = 2, MILLISECONDS_A_SECOND = 1000 };
enum { BIT_RATE_100_KHZ = (F_CPU / 100000 - 16) / 2 };

/* What put() needs to know about one display. */
typedef struct {
    cgforge_pcf8574_pins pins;
    uint8_t address;
    bool is_lit;
} Backpack;

static void i2c_send(uint8_t byte) {
    TWDR = byte;
    TWCR = 1 << TWINT | 1 << TWEN;
    loop_until_bit_is_set(TWCR, TWINT);
}

static void i2c_write(uint8_t address, const uint8_t *bytes, uint8_t count) {
    TWCR = 1 << TWINT | 1 << TWEN | 1 << TWSTA;
    loop_until_bit_is_set(TWCR, TWINT);
    i2c_send((uint8_t)(address << 1 | TW_WRITE));
    while (count-- != 0) {
        i2c_send(*bytes++);
    }
    TWCR = 1 << TWINT | 1 << TWEN | 1 << TWSTO;
    loop_until_bit_is_clear(TWCR, TWSTO);
}

static void put(void *context, uint8_t flags, uint8_t byte) {
    const Backpack *const backpack = context;
    uint8_t bytes[CGFORGE_PCF8574_MOST_BYTES];
    const uint8_t count =
        cgforge_pcf8574_bytes(&backpack->pins, backpack->is_lit, flags, byte, bytes);
    i2c_write(backpack->address, bytes, count);
}

/* The loop makes it a little long, which does no harm. */
static void wait(void *context, uint16_t microseconds) {
    (void)context;
    while (microseconds-- != 0) {
        _delay_us(1);
    }
}

static void set_backlight(Backpack *backpack, bool is_lit) {
    const uint8_t port = cgforge_pcf8574_light(&backpack->pins, is_lit);
    backpack->is_lit = is_lit;
    i2c_write(backpack->address, &port, 1);
}

int main(void) {
    const uint8_t address = 0x27; /* 0x3F for a PCF8574A */
    Backpack backpack = {DEMO_PCF8574_PINS, address, DEMO_BACKLIGHT};
    const cgforge_bus lcd = {put, wait, &backpack};
    TWBR = BIT_RATE_100_KHZ;
    cgforge_play(&lcd, demo_init);
    cgforge_play(&lcd, demo_screen_home);
    for (int32_t seconds = 0;; seconds++) {
        cgforge_write_number(&lcd, demo_field_home_seconds, seconds, 0, CGFORGE_ZEROS);
        if (seconds == SECONDS_OF_LIGHT) {
            set_backlight(&backpack, false);
        }
        _delay_ms(MILLISECONDS_A_SECOND);
    }
}
