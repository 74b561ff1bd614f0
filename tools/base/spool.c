// NOLINTNEXTLINE(bugprone-reserved-identifier): glibc shows F_SETPIPE_SZ only under this name
#define _GNU_SOURCE

#include "base/spool.h"

#include <errno.h>
#include <stdlib.h>
#include <unistd.h>
#ifdef __linux__
#include <fcntl.h>
#include <sys/sendfile.h>
#endif

#include "base/file.h"

// Both small, as fresh memory costs more than a file in the cache does.
enum { MOST_IN_MEMORY = 128 * 1024, PIECE_SIZE = 16 * 1024 };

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

static void write_to_file(Spool *spool, Span bytes) {
    if (spool->failure == 0) {
        spool->failure = write_all(spool->descriptor, bytes);
    }
}

void spool_write(Spool *spool, Span bytes) {
    const size_t length = spool->recent.length + bytes.length;
    if (length >= MOST_IN_MEMORY && !spool->has_tried_file) {
        spool->has_tried_file = true;
        spool->descriptor = open_nameless_file(spool->recent.context);
    }
    if (spool->descriptor < 0 || length < PIECE_SIZE) {
        buffer_add(&spool->recent, bytes);
        return;
    }
    write_to_file(spool, buffer_span(&spool->recent));
    write_to_file(spool, bytes);
    spool->recent.length = 0;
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

int spool_send(Spool *spool, int descriptor) {
#ifdef __linux__
    if (spool->descriptor >= 0) {
        fcntl(descriptor, F_SETPIPE_SZ, (int)MEBIBYTE); // if a pipe, fewer turns with its reader
    }
    // Saves a copy. Where it gives up, the loop below goes on, and finds any real failure.
    while (spool->descriptor >= 0 && spool->failure == 0 &&
           sendfile(descriptor, spool->descriptor, &spool->offset, MEBIBYTE) > 0) {
    }
#endif
    Buffer piece = buffer_new(spool->recent.context);
    int failure = 0;
    for (bool has_more = true; has_more && failure == 0; piece.length = 0) {
        has_more = spool_read(spool, &piece);
        failure = spool->failure != 0 ? spool->failure : write_all(descriptor, buffer_span(&piece));
    }
    buffer_free(&piece);
    return failure;
}

void spool_close(Spool *spool) {
    drop_file(spool);
    buffer_free(&spool->recent);
}
