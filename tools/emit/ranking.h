// Masks in order, the best first: by their likeness to a dump, or by how well they suit a text.
#ifndef CGFORGE_EMIT_RANKING_H
#define CGFORGE_EMIT_RANKING_H

#include "device/mask.h"
#include "import/dump.h"
#include "plan/needs.h"

// The first line names the nearest mask, and those that tie with it.
void emit_dump_ranking(Buffer *out, const Masks *masks, const Dump *dump);

// Sorts `needs`.
void emit_needs_ranking(Buffer *out, Needs *needs, size_t count);

#endif
