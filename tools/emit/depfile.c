#include "emit/depfile.h"

#include <string.h>

typedef enum { AS_TARGET, AS_INPUT } PathUse;

static bool check_path(Context *context, const char *path) {
    const char *unwritable = strpbrk(path, "\n\r\t;=|");
    const size_t length = strlen(path);
    if (unwritable == NULL && length > 0 && strchr("\\:", path[length - 1]) != NULL) {
        unwritable = &path[length - 1];
    }
    if (unwritable != NULL) {
        report_error(context, NOWHERE, "a depfile cannot hold the %s in %s; rename the file",
                     quote_span(context, (Span){unwritable, 1}), quote(context, path));
    }
    return unwritable == NULL;
}

static void add_path(Buffer *out, const char *path, PathUse use) {
    // Only in a target does make take % for a pattern.
    const char *special = use == AS_TARGET ? " #:%" : " #:";
    size_t backslashes = 0;
    for (; *path != '\0'; path++) {
        if (strchr(special, *path) != NULL) {
            buffer_add_repeated(out, "\\", backslashes + 1);
        } else if (*path == '$') {
            buffer_add_char(out, '$');
        }
        buffer_add_char(out, *path);
        backslashes = *path == '\\' ? backslashes + 1 : 0;
    }
}

static bool is_listed(const InputFile *input) {
    return strcmp(input->path, "-") != 0;
}

bool emit_depfile(Buffer *out, const char *target, const InputFile *inputs) {
    bool is_sound = check_path(out->context, target);
    add_path(out, target, AS_TARGET);
    buffer_add_char(out, ':');
    for (const InputFile *input = inputs; input != NULL; input = input->next) {
        if (is_listed(input)) {
            is_sound &= check_path(out->context, input->path);
            buffer_add_text(out, " \\\n  ");
            add_path(out, input->path, AS_INPUT);
        }
    }
    buffer_add_char(out, '\n');
    for (const InputFile *input = inputs; input != NULL; input = input->next) {
        if (is_listed(input)) {
            buffer_add_char(out, '\n');
            add_path(out, input->path, AS_TARGET);
            buffer_add_text(out, ":\n");
        }
    }
    return is_sound;
}
