#include "import/face.h"

#include <limits.h>
#include <string.h>

Face face_new(Context *context) {
    return (Face){.bits = buffer_new(context), .names = buffer_new(context), .frames = 1};
}

Shape *face_add(Face *face, Span name) {
    const Shape shape = {NO_CODE_POINT, (uint32_t)face->names.length,
                         .bits = (uint32_t)face->bits.length};
    char *copy = buffer_reserve(&face->names, name.length + 1);
    memcpy(copy, name.data, name.length);
    copy[name.length] = '\0';
    face->names.length += name.length + 1;
    VECTOR_PUSH(face->names.context, &face->shapes, shape);
    return &face->shapes.items[face->shapes.count - 1];
}

void face_drop_last(Face *face) {
    const Shape *last = &face->shapes.items[--face->shapes.count];
    face->names.length = last->name;
    face->bits.length = last->bits;
}

size_t shape_row_bytes(const Shape *shape) {
    return ((size_t)shape->width + CHAR_BIT - 1) / CHAR_BIT;
}

const char *shape_name(const Face *face, const Shape *shape) {
    return &face->names.data[shape->name];
}

bool shape_dot(const Face *face, const Shape *shape, size_t x, size_t y) {
    const size_t at = shape->bits + y * shape_row_bytes(shape) + x / CHAR_BIT;
    return ((uint8_t)face->bits.data[at] >> (CHAR_BIT - 1 - x % CHAR_BIT) & 1) != 0;
}

size_t shape_dot_count(const Face *face, const Shape *shape) {
    size_t count = 0;
    for (size_t y = 0; y < shape->height; y++) {
        for (size_t x = 0; x < shape->width; x++) {
            count += shape_dot(face, shape, x, y);
        }
    }
    return count;
}
