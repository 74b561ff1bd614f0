// Arrays that grow. Declare one as `typedef VECTOR(Step) Steps;`, and start it as {0}.
#ifndef CGFORGE_BASE_VECTOR_H
#define CGFORGE_BASE_VECTOR_H

#include "base/context.h"

// NOLINTBEGIN(bugprone-macro-parentheses): a type cannot stand in parentheses
#define VECTOR(Type) \
    struct { \
        Type *items; \
        size_t count; \
        size_t capacity; \
    }
// NOLINTEND(bugprone-macro-parentheses)

// May move the items. `vector` is evaluated more than once, and the item must not mention it.
// NOLINTBEGIN(bugprone-sizeof-expression): the items may well be pointers
#define VECTOR_PUSH(context, vector, ...) \
    ((vector)->items = vector_reserve(context, (vector)->items, (vector)->count + 1, \
                                      &(vector)->capacity, sizeof *(vector)->items), \
     (void)((vector)->items[(vector)->count++] = (__VA_ARGS__)))
// NOLINTEND(bugprone-sizeof-expression)

typedef VECTOR(const char *) Names;

// Returns `items`, moved if need be, with room for `count` of them.
void *vector_reserve(Context *context, void *items, size_t count, size_t *capacity,
                     size_t item_size);

#endif
