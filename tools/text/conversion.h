// printf's conversions, which are for the C library to read and never reach the glass.
#ifndef CGFORGE_TEXT_CONVERSION_H
#define CGFORGE_TEXT_CONVERSION_H

#include "base/span.h"

// The length of the conversion that `text` begins with, such as %.1f or %1$s, or 0. What is more
// likely prose is none: "100% done", or "50%été" however its accent is spelled.
size_t conversion_length(Span text);

#endif
