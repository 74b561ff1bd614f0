// The check that every build passes before it writes.
#ifndef CGFORGE_MODEL_REPLAY_H
#define CGFORGE_MODEL_REPLAY_H

#include "sequence/program.h"

// Unpacks every sequence, plays it on the model, and compares the dots with the plan's.
bool replay_program(Context *context, const Program *program);

#endif
