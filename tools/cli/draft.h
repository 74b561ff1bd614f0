// A file's next content, kept out of sight until it takes the file's place in one step.
// The functions return an errno, or 0.
#ifndef CGFORGE_CLI_DRAFT_H
#define CGFORGE_CLI_DRAFT_H

#include "base/context.h"

typedef struct {
    Context *context;
    const char *target;
    const char *path; // NULL while it has no name, so that a kill leaves nothing behind
    int descriptor;
} Draft;

int draft_open(Context *context, const char *target, Draft *draft);

// Does nothing where the target has this content already.
int draft_publish(Draft *draft);

void draft_close(Draft *draft);

bool draft_has_same_target(const Draft *left, const Draft *right);

#endif
