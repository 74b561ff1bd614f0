#include "base/diagnostic.h"

#include "base/buffer.h"
#include "base/unicode.h"

enum { MOST_QUOTED_CODE_POINTS = 60, FLOOD_OF_ERRORS = 10000 };

const char *severity_name(Severity severity) {
    static const char *const names[] = {
        [SEVERITY_NOTE] = "note",
        [SEVERITY_WARNING] = "warning",
        [SEVERITY_ERROR] = "error",
    };
    return names[severity];
}

void report(Context *context, Severity severity, const char *rule, Location where,
            const char *format, ...) {
    if (severity == SEVERITY_ERROR) {
        context->error_count++;
    } else if (severity == SEVERITY_WARNING) {
        context->warning_count++;
    }
    if (context->on_diagnostic == NULL) {
        return;
    }
    va_list arguments;
    va_start(arguments, format);
    char *message = context_vformat(context, format, arguments);
    va_end(arguments);
    const Diagnostic diagnostic = {severity, rule, where, message};
    context->on_diagnostic(context->listener, &diagnostic);
    context_free(context, message);
}

bool report_flood(Context *context, size_t errors_before, Location where) {
    const bool is_flood = context->error_count - errors_before > FLOOD_OF_ERRORS;
    if (is_flood) {
        report_note(context, where, "stopping here, after more than %d errors", FLOOD_OF_ERRORS);
    }
    return is_flood;
}

const char *quote_span(Context *context, Span text) {
    Span rest = text;
    for (size_t taken = 0; taken < MOST_QUOTED_CODE_POINTS && rest.length > 0; taken++) {
        utf8_take(&rest);
    }
    Buffer quoted = buffer_new(context);
    buffer_add_char(&quoted, '\'');
    buffer_add_printable(&quoted, span_head(text, text.length - rest.length));
    buffer_add_text(&quoted, rest.length > 0 ? "...'" : "'");
    return buffer_text(&quoted);
}

const char *quote(Context *context, const char *text) {
    return quote_span(context, span_of(text));
}
