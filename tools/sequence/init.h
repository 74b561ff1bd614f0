// From any state to a blank display in the modes asked for.
#ifndef CGFORGE_SEQUENCE_INIT_H
#define CGFORGE_SEQUENCE_INIT_H

#include "sequence/writer.h"

void write_init(Writer *writer);

#endif
