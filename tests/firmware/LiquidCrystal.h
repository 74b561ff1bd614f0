// No Debian package has Arduino's LiquidCrystal. This is our own stand-in for the few methods that
// the example calls, with the same signatures, on a 4-bit bus.
#ifndef LIQUID_CRYSTAL_STAND_IN_H
#define LIQUID_CRYSTAL_STAND_IN_H

#include <Arduino.h>

class LiquidCrystal : public Print {
  public:
    LiquidCrystal(uint8_t rs, uint8_t enable, uint8_t d4, uint8_t d5, uint8_t d6, uint8_t d7)
        : rs(rs), enable(enable), data{d4, d5, d6, d7} {
    }

    void begin(uint8_t /*columns*/, uint8_t /*rows*/) {
        const uint8_t pins[] = {rs, enable, data[0], data[1], data[2], data[3]};
        const uint8_t start[] = {3, 3, 3, 2};
        for (const uint8_t pin : pins) {
            pinMode(pin, OUTPUT);
        }
        for (const uint8_t nibble : start) {
            delay(5);
            strobe(nibble);
        }
    }

    void setCursor(uint8_t column, uint8_t row) {
        command(0x80 + 0x40 * row + column);
    }

    void command(uint8_t value) {
        send(value, LOW);
    }

    size_t write(uint8_t value) override {
        send(value, HIGH);
        return 1;
    }

  private:
    void strobe(uint8_t nibble) {
        for (uint8_t i = 0; i < 4; i++) {
            digitalWrite(data[i], nibble >> i & 1);
        }
        digitalWrite(enable, HIGH);
        digitalWrite(enable, LOW);
        delayMicroseconds(100);
    }

    void send(uint8_t value, uint8_t mode) {
        digitalWrite(rs, mode);
        strobe(value >> 4);
        strobe(value);
    }

    uint8_t rs;
    uint8_t enable;
    uint8_t data[4];
};

#endif
