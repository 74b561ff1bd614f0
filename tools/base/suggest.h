// What a mistyped name may have meant.
#ifndef CGFORGE_BASE_SUGGEST_H
#define CGFORGE_BASE_SUGGEST_H

#include "base/span.h"

// The end of a message: "; did you mean 'a' or 'b'?", or "; choose from a, b, c" when none is near.
const char *suggest(Context *context, Span wrong, const char *const *names, size_t count);

#endif
