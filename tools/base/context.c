#include "base/context.h"

#include <stdalign.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { USUAL_TEXT_SIZE = 512 }; // what is shorter is formatted only once

// Each block is a malloc() of its own, so that the sanitizers see its bounds.
struct Allocation {
    alignas(max_align_t) Allocation *previous;
    Allocation *next;
};

static _Noreturn void run_out_of_memory(const Context *context) {
    if (context->on_out_of_memory != NULL) {
        context->on_out_of_memory();
    }
    abort();
}

static size_t size_with_header(const Context *context, size_t count, size_t size) {
    if (size != 0 && count > (SIZE_MAX - sizeof(Allocation)) / size) {
        run_out_of_memory(context);
    }
    return sizeof(Allocation) + count * size;
}

static void *adopt(Context *context, Allocation *allocation) {
    if (allocation == NULL) {
        run_out_of_memory(context);
    }
    allocation->previous = NULL;
    allocation->next = context->allocations;
    if (allocation->next != NULL) {
        allocation->next->previous = allocation;
    }
    context->allocations = allocation;
    return allocation + 1;
}

static Allocation *disown(Context *context, void *block) {
    if (block == NULL) {
        return NULL;
    }
    Allocation *allocation = (Allocation *)block - 1;
    if (allocation->previous != NULL) {
        allocation->previous->next = allocation->next;
    } else {
        context->allocations = allocation->next;
    }
    if (allocation->next != NULL) {
        allocation->next->previous = allocation->previous;
    }
    return allocation;
}

void *context_alloc(Context *context, size_t count, size_t size) {
    return adopt(context, calloc(1, size_with_header(context, count, size)));
}

void *context_resize(Context *context, void *block, size_t count, size_t size) {
    const size_t total = size_with_header(context, count, size);
    return adopt(context, realloc(disown(context, block), total));
}

void context_free(Context *context, void *block) {
    free(disown(context, block));
}

void context_release(Context *context) {
    while (context->allocations != NULL) {
        Allocation *next = context->allocations->next;
        free(context->allocations);
        context->allocations = next;
    }
    context->inputs = NULL;
}

char *context_vformat(Context *context, const char *format, va_list arguments) {
    char usual[USUAL_TEXT_SIZE];
    va_list measured;
    va_copy(measured, arguments);
    const int length = vsnprintf(usual, sizeof usual, format, measured);
    va_end(measured);
    if (length < 0) {
        run_out_of_memory(context);
    }
    char *text = context_resize(context, NULL, (size_t)length + 1, 1);
    if ((size_t)length < sizeof usual) {
        memcpy(text, usual, (size_t)length + 1);
    } else {
        vsnprintf(text, (size_t)length + 1, format, arguments);
    }
    return text;
}

char *context_format(Context *context, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *text = context_vformat(context, format, arguments);
    va_end(arguments);
    return text;
}
