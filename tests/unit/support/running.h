// A project on the model, after its init and its first screen.
#ifndef CGFORGE_TESTS_RUNNING_H
#define CGFORGE_TESTS_RUNNING_H

#include "sequence/program.h"
#include "wires.h"

typedef struct {
    Project project;
    Program program;
    Wires wires;
    cgforge_bus bus;
} Running;

// False, with diagnostics, if the project does not build.
bool running_build(Running *running, const char *yaml);

// The project must build.
Running *running_start(const char *yaml);

// The table of a field or a bar of the first screen, counted in reading order.
const uint8_t *running_field(const Running *running, size_t index);

// Fails the test unless the display is as every sequence must leave it.
void running_check(Running *running);

#endif
