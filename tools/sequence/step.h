// One thing that happens on the bus, as `trace` prints it.
#ifndef CGFORGE_SEQUENCE_STEP_H
#define CGFORGE_SEQUENCE_STEP_H

#include "base/vector.h"

typedef enum {
    STEP_WAIT,    // microseconds
    STEP_NIBBLE,  // 0 to F: one strobe of D7-D4 with RS low
    STEP_COMMAND, // a byte, in two strobes on a 4-bit bus
    STEP_DATA,    // likewise
    STEP_CHIP,    // a mask of the enable lines that the next steps strobe
} StepKind;

// Every sequence starts with CHIP_FIRST chosen.
enum { CHIP_FIRST = 1, CHIP_SECOND = 2, CHIP_BOTH = CHIP_FIRST | CHIP_SECOND };

typedef struct {
    StepKind kind;
    uint32_t value;
} Step;

typedef VECTOR(Step) Steps;

#endif
