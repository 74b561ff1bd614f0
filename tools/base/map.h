// A hash table from byte strings to indices. Start one as {0}.
#ifndef CGFORGE_BASE_MAP_H
#define CGFORGE_BASE_MAP_H

#include "base/span.h"

typedef struct MapEntry MapEntry;

typedef struct {
    MapEntry *entries;
    size_t count;
    size_t capacity;
} Map;

bool map_find(const Map *map, Span key, size_t *value);

// Adds a copy of `key` with `value` unless the key is there. Returns the key's value either way.
size_t map_intern(Context *context, Map *map, Span key, size_t value);

void map_free(Context *context, Map *map);

#endif
