// Steps to and from the bytes that include/cgforge.h plays. docs/packed-format.md has the format.
#ifndef CGFORGE_SEQUENCE_PACKED_H
#define CGFORGE_SEQUENCE_PACKED_H

#include "base/diagnostic.h"
#include "sequence/step.h"

// A nibble is packed in the high half of its byte.
enum { PACKED_NIBBLE_SHIFT = 4 };

// A wait must follow each nibble, command and data step.
Span steps_pack(Context *context, const Steps *steps);

// Adds the steps of the sequence that starts `*bytes`, and moves `*bytes` past its end. Waits that
// follow each other are joined. Safe on any bytes; errors are reported at `where`.
bool steps_unpack(Context *context, Span *bytes, Location where, Steps *steps);

#endif
