#include "base/spool.h"

#include <errno.h>
#include <stdlib.h>
#include <unistd.h>

#include "base/file.h"

#define MOST_IN_MEMORY MEBIBYTE

enum { PIECE_SIZE = 64 * 1024 };

Spool spool_new(Context *context) {
    return (Spool){buffer_new(context), .descriptor = -1};
}

static int open_nameless_file(Context *context) {
    const char *folder = getenv("TMPDIR");
    char *path = context_format(context, "%s/cgforge-XXXXXX",
                                folder != NULL && folder[0] != '\0' ? folder : "/tmp");
    const int descriptor = mkstemp(path);
    if (descriptor >= 0) {
        unlink(path);
    }
    context_free(context, path);
    return descriptor;
}

void spool_write(Spool *spool, Span bytes) {
    buffer_add(&spool->recent, bytes);
    if (spool->recent.length < MOST_IN_MEMORY) {
        return;
    }
    if (!spool->has_tried_file) {
        spool->has_tried_file = true;
        spool->descriptor = open_nameless_file(spool->recent.context);
    }
    if (spool->descriptor >= 0) {
        if (spool->failure == 0) {
            spool->failure = write_all(spool->descriptor, buffer_span(&spool->recent));
        }
        spool->recent.length = 0;
    }
}

static void drop_file(Spool *spool) {
    if (spool->descriptor >= 0) {
        close(spool->descriptor);
    }
    *spool = (Spool){spool->recent, .descriptor = -1, .failure = spool->failure};
}

bool spool_read(Spool *spool, Buffer *into) {
    if (spool->descriptor >= 0 && spool->failure == 0) {
        const ssize_t got =
            pread(spool->descriptor, buffer_reserve(into, PIECE_SIZE), PIECE_SIZE, spool->offset);
        if (got > 0) {
            into->length += (size_t)got;
            spool->offset += got;
            return true;
        }
        spool->failure = got < 0 ? errno : 0;
    }
    if (spool->failure == 0) {
        buffer_add(into, buffer_span(&spool->recent));
    }
    spool->recent.length = 0;
    drop_file(spool);
    return false;
}

void spool_close(Spool *spool) {
    drop_file(spool);
    buffer_free(&spool->recent);
}
