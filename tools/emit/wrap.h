// Words folded to the width of a terminal.
#ifndef CGFORGE_EMIT_WRAP_H
#define CGFORGE_EMIT_WRAP_H

#include "base/buffer.h"

// Ends the line that `out` has begun with `text`, folding it at blanks. Further lines start at the
// column where the text did.
void emit_wrapped(Buffer *out, const char *text);

#endif
