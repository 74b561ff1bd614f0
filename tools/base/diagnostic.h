// Errors and warnings, each with its place. A stage reports one and goes on where it can.
#ifndef CGFORGE_BASE_DIAGNOSTIC_H
#define CGFORGE_BASE_DIAGNOSTIC_H

#include "base/context.h"
#include "base/span.h"

// Lines and columns count from 1, columns in code points. NULL and 0 mean unknown.
typedef struct {
    const char *file;
    size_t line;
    size_t column;
} Location;

#define NOWHERE ((Location){.file = NULL})
#define IN_FILE(path) ((Location){.file = (path)})

typedef enum { SEVERITY_NOTE, SEVERITY_WARNING, SEVERITY_ERROR } Severity;

// Valid only during the listener's call.
struct Diagnostic {
    Severity severity;
    const char *rule; // a stable name for scripts, such as "too-wide"; may be NULL
    Location where;
    const char *message; // no capital, no full stop; further lines may draw or list things
};

const char *severity_name(Severity severity);

void report(Context *context, Severity severity, const char *rule, Location where,
            const char *format, ...) PRINTF_LIKE(5, 6);

#define report_error(context, ...) report(context, SEVERITY_ERROR, NULL, __VA_ARGS__)
#define report_warning(context, ...) report(context, SEVERITY_WARNING, NULL, __VA_ARGS__)
#define report_note(context, ...) report(context, SEVERITY_NOTE, NULL, __VA_ARGS__)

// True, with a note that says so, when errors are so many that looking for more is a waste of time.
bool report_flood(Context *context, size_t errors_before, Location where);

// A user's text for a message: in single quotes, on one line, and cut short if it is long.
const char *quote_span(Context *context, Span text);
const char *quote(Context *context, const char *text);

#endif
