// The files that the build compiles into the program: all of fonts/ and include/, and templates.
#ifndef CGFORGE_BASE_EMBEDDED_H
#define CGFORGE_BASE_EMBEDDED_H

#include "base/span.h"

typedef struct {
    const char *path; // from the root of the source tree
    Span content;     // a NUL follows it
} EmbeddedFile;

// Sorted by path. mk/embed.sh writes them.
extern const EmbeddedFile embedded_files[];
extern const size_t embedded_file_count;

// Empty when there is no such file.
Span embedded_content(const char *path);

#endif
