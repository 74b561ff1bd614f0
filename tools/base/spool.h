// Bytes that are written now and read back once. Past 128 KiB they go to a temporary file that
// has no name; where none can be made, they stay in memory.
#ifndef CGFORGE_BASE_SPOOL_H
#define CGFORGE_BASE_SPOOL_H

#include <sys/types.h>

#include "base/buffer.h"

typedef struct {
    Buffer recent;  // what follows the file's content
    int descriptor; // or -1
    bool has_tried_file;
    off_t offset; // of the next read in the file
    int failure;  // the first errno, or 0
} Spool;

Spool spool_new(Context *context);
void spool_write(Spool *spool, Span bytes);

// Adds the next piece to `into`. False with the last; the spool is then empty, and can be used
// again.
bool spool_read(Spool *spool, Buffer *into);

// Writes out all that it holds. Returns an errno, or 0.
int spool_send(Spool *spool, int descriptor);

void spool_close(Spool *spool);

#endif
