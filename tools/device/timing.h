// Waits as users write them: "400 ms", "2.2ms", "62 us".
#ifndef CGFORGE_DEVICE_TIMING_H
#define CGFORGE_DEVICE_TIMING_H

#include "device/controller.h"

// A part of a microsecond is rounded up. The unit is required: a bare 5 could mean either.
bool duration_parse(Span text, uint32_t *microseconds);

// Sets the waits that `overrides` names, and reports those that it cannot.
void timing_override(Context *context, const Record *overrides, Timing *timing);

#endif
