#include "base/file.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/buffer.h"

enum { READ_SIZE = 64 * 1024 };

static bool is_standard_input(const char *path) {
    return strcmp(path, "-") == 0;
}

const char *file_display_name(const char *path) {
    return is_standard_input(path) ? "<stdin>" : path;
}

static void note_input(Context *context, const char *path, const struct stat *status) {
    InputFile **link = &context->inputs;
    for (; *link != NULL; link = &(*link)->next) {
        if (strcmp((*link)->path, path) == 0) {
            return;
        }
    }
    *link = CONTEXT_NEW(context, InputFile, 1);
    **link = (InputFile){span_copy(context, span_of(path)), status->st_dev, status->st_ino, NULL};
}

void file_protect(Context *context, const char *path) {
    struct stat status;
    if (stat(path, &status) == 0) {
        note_input(context, path, &status);
    }
}

bool reader_open(Context *context, const char *path, Location wanted_at, Reader *reader) {
    reader->name = file_display_name(path);
    reader->descriptor = is_standard_input(path) ? dup(STDIN_FILENO) : open(path, O_RDONLY);
    struct stat status;
    if (reader->descriptor >= 0 && fstat(reader->descriptor, &status) == 0) {
        if (!S_ISDIR(status.st_mode)) {
            note_input(context, path, &status);
            return true;
        }
        errno = EISDIR;
    }
    const char *cause = strerror(errno);
    if (wanted_at.file == NULL) {
        report_error(context, IN_FILE(reader->name), "cannot read: %s; check the path", cause);
    } else {
        report_error(context, wanted_at, "cannot read '%s': %s; paths are relative to this file",
                     path, cause);
    }
    reader_close(reader);
    return false;
}

bool reader_read(Context *context, const Reader *reader, void *bytes, size_t capacity,
                 size_t *length) {
    *length = 0;
    while (*length < capacity) {
        const ssize_t got = read(reader->descriptor, (char *)bytes + *length, capacity - *length);
        if (got == 0) {
            break;
        }
        if (got > 0) {
            *length += (size_t)got;
        } else if (errno != EINTR) {
            report_error(context, IN_FILE(reader->name), "cannot read: %s", strerror(errno));
            return false;
        }
    }
    return true;
}

void reader_close(const Reader *reader) {
    if (reader->descriptor >= 0) {
        close(reader->descriptor);
    }
}

static bool read_all(Context *context, const Reader *reader, size_t limit, Buffer *content) {
    size_t got = READ_SIZE;
    while (got == READ_SIZE) {
        if (!reader_read(context, reader, buffer_reserve(content, READ_SIZE), READ_SIZE, &got)) {
            return false;
        }
        content->length += got;
        if (content->length > limit) {
            report_error(context, IN_FILE(reader->name),
                         "the file is larger than the limit of %.4g MiB for its kind",
                         (double)limit / (double)MEBIBYTE);
            return false;
        }
    }
    return true;
}

bool file_read(Context *context, const char *path, Location wanted_at, size_t limit,
               Span *content) {
    Reader reader;
    if (!reader_open(context, path, wanted_at, &reader)) {
        return false;
    }
    Buffer buffer = buffer_new(context);
    const bool is_read = read_all(context, &reader, limit, &buffer);
    reader_close(&reader);
    char *fitted = context_resize(context, buffer.data, buffer.length + 1, 1);
    fitted[buffer.length] = '\0';
    *content = (Span){fitted, buffer.length};
    return is_read;
}

int write_all(int descriptor, Span bytes) {
    while (bytes.length > 0) {
        const ssize_t written = write(descriptor, bytes.data, bytes.length);
        if (written >= 0) {
            bytes = span_from(bytes, (size_t)written);
        } else if (errno != EINTR) {
            return errno;
        }
    }
    return 0;
}
