// NOLINTNEXTLINE(bugprone-reserved-identifier): glibc shows O_TMPFILE only under this name
#define _GNU_SOURCE

#include "cli/draft.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/path.h"

#define DESCRIPTOR_FOLDER "/proc/self/fd"

enum { NEW_FILE_MODE = 0666, PERMISSION_BITS = 0777, MOST_NAMES = 1000, COMPARED_AT_ONCE = 16384 };

static const char *folder_of(const Draft *draft) {
    return path_beside(draft->context, draft->target, ".");
}

static const char *name_for(const Draft *draft, unsigned attempt) {
    const char *name = context_format(draft->context, ".cgforge-%ld-%u", (long)getpid(), attempt);
    return path_beside(draft->context, draft->target, name);
}

static void open_unnamed(Draft *draft) {
#ifdef O_TMPFILE
    if (access(DESCRIPTOR_FOLDER, X_OK) == 0) {
        draft->descriptor = open(folder_of(draft), O_TMPFILE | O_RDWR, NEW_FILE_MODE);
    }
#else
    (void)draft;
#endif
}

static bool take_name(Draft *draft, const char *path) {
    if (draft->descriptor < 0) {
        draft->descriptor = open(path, O_CREAT | O_EXCL | O_RDWR, NEW_FILE_MODE);
        return draft->descriptor >= 0;
    }
    const char *self = context_format(draft->context, DESCRIPTOR_FOLDER "/%d", draft->descriptor);
    return linkat(AT_FDCWD, self, AT_FDCWD, path, AT_SYMLINK_FOLLOW) == 0;
}

// Names the open draft, or creates a named one, beside the target.
static int take_free_name(Draft *draft) {
    for (unsigned attempt = 0; attempt < MOST_NAMES; attempt++) {
        const char *path = name_for(draft, attempt);
        if (take_name(draft, path)) {
            draft->path = path;
            return 0;
        }
        if (errno != EEXIST) {
            break;
        }
    }
    return errno;
}

int draft_open(Context *context, const char *target, Draft *draft) {
    *draft = (Draft){.context = context, .target = target, .descriptor = -1};
    open_unnamed(draft);
    return draft->descriptor >= 0 ? 0 : take_free_name(draft);
}

static bool has_same_content(int left, int right) {
    char ours[COMPARED_AT_ONCE];
    char theirs[COMPARED_AT_ONCE];
    for (off_t offset = 0;;) {
        const ssize_t length = pread(left, ours, sizeof ours, offset);
        if (length < 0 || pread(right, theirs, sizeof theirs, offset) != length ||
            memcmp(ours, theirs, (size_t)length) != 0) {
            return false;
        }
        if (length == 0) {
            return true;
        }
        offset += length;
    }
}

static bool is_unchanged(const Draft *draft) {
    const int old = open(draft->target, O_RDONLY);
    if (old < 0) {
        return false;
    }
    const bool is_same = has_same_content(draft->descriptor, old);
    close(old);
    return is_same;
}

// A rename would get past the target's own permissions, and lose them.
static int keep_permissions(const Draft *draft) {
    struct stat old;
    if (stat(draft->target, &old) != 0) {
        return errno == ENOENT ? 0 : errno;
    }
    if (access(draft->target, W_OK) != 0) {
        return errno;
    }
    fchmod(draft->descriptor, old.st_mode & PERMISSION_BITS); // some file systems have none
    return 0;
}

int draft_publish(Draft *draft) {
    if (is_unchanged(draft)) {
        return 0;
    }
    int failure = keep_permissions(draft);
    if (failure == 0 && draft->path == NULL) {
        failure = take_free_name(draft);
    }
    if (failure != 0) {
        return failure;
    }
    // A network file system may report a full disk only now.
    const int descriptor = draft->descriptor;
    draft->descriptor = -1;
    if (close(descriptor) != 0 || rename(draft->path, draft->target) != 0) {
        return errno;
    }
    draft->path = NULL;
    return 0;
}

void draft_close(Draft *draft) {
    if (draft->descriptor >= 0) {
        close(draft->descriptor);
    }
    if (draft->path != NULL) {
        unlink(draft->path);
    }
    draft->descriptor = -1;
    draft->path = NULL;
}

bool draft_has_same_target(const Draft *left, const Draft *right) {
    struct stat ours;
    struct stat theirs;
    return strcmp(path_stem(left->target).data, path_stem(right->target).data) == 0 &&
           stat(folder_of(left), &ours) == 0 && stat(folder_of(right), &theirs) == 0 &&
           ours.st_dev == theirs.st_dev && ours.st_ino == theirs.st_ino;
}
