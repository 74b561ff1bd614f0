// The Winstar WS0010's own way to regain the nibble phase.
#ifndef CGFORGE_MODEL_WS0010_H
#define CGFORGE_MODEL_WS0010_H

#include "model/chip.h"

// Follows each strobe on a 4-bit bus: after five instruction halves of 0 in a row, the next strobe
// is a whole instruction.
void ws0010_count_zeros(Chip *chip, bool is_zero);

#endif
