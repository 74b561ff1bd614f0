// cgforge's tables in a sketch that drives the display with LiquidCrystal. First write the headers
// into this folder:
//
//     cgforge build demo.yaml -o demo.h --runtime
#include <LiquidCrystal.h>

#include "demo.h"

enum { PIN_D4 = 4, PIN_D5, PIN_D6, PIN_D7, PIN_RS, PIN_E }; // as on an LCD keypad shield

static LiquidCrystal lcd(PIN_RS, PIN_E, PIN_D4, PIN_D5, PIN_D6, PIN_D7);

// LiquidCrystal cannot send a lone nibble, and need not: begin() has sent them.
static void put(void * /*context*/, uint8_t flags, uint8_t value) {
    if ((flags & CGFORGE_DATA) != 0) {
        lcd.write(value);
    } else if ((flags & CGFORGE_NIBBLE) == 0) {
        lcd.command(value);
    }
}

static void wait(void * /*context*/, uint16_t microseconds) {
    delayMicroseconds(microseconds);
}

static const cgforge_bus bus = {put, wait, nullptr};

void setup() {
    lcd.begin(DEMO_COLUMNS, DEMO_ROWS);
    cgforge_play(&bus, demo_init); // loads the glyphs of the strings
    cgforge_play(&bus, demo_screen_home);

    // A string is plain codes in flash, so the library can print it anywhere.
    lcd.setCursor(0, 1);
    lcd.print(reinterpret_cast<const __FlashStringHelper *>(demo_string_greeting));
}

void loop() {
    const uint32_t second = 1000;
    cgforge_write_number(&bus, demo_field_home_seconds, static_cast<int32_t>(millis() / second), 0,
                         CGFORGE_RIGHT);
    delay(second - millis() % second);
}
