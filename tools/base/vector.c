#include "base/vector.h"

enum { FIRST_CAPACITY = 4 };

void *vector_reserve(Context *context, void *items, size_t count, size_t *capacity,
                     size_t item_size) {
    if (count <= *capacity) {
        return items;
    }
    const size_t doubled = *capacity == 0 ? FIRST_CAPACITY : *capacity * 2;
    *capacity = count > doubled ? count : doubled;
    return context_resize(context, items, *capacity, item_size);
}
