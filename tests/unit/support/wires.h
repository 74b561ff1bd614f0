// What lies between the firmware's player and the model: parallel lines, a backpack, or I2C.
#ifndef CGFORGE_TESTS_WIRES_H
#define CGFORGE_TESTS_WIRES_H

#include "cgforge.h"
#include "model/model.h"

typedef struct {
    Model model;
    uint8_t port; // of the PCF8574
    uint64_t waited;
    uint64_t needed; // the part of it in which a controller was busy
    void (*on_put)(void *watcher, const Model *model);
    void *watcher;
} Wires;

// A PCF8574 starts with its whole port high.
void wires_power_on(Wires *wires, const Display *display, const Setup *setup);

// Goes through cgforge_pcf8574.h or cgforge_i2c.h where the model's setup has that bus.
cgforge_bus wires_bus(Wires *wires);

// One byte on the port of a PCF8574. The display takes data as E falls.
void wires_write_port(Wires *wires, uint8_t port);

// The bytes between the address and the stop of one write to an ST7032i or US2066.
void wires_write_i2c(Wires *wires, const uint8_t *bytes, size_t count);

#endif
