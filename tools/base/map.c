#include "base/map.h"

enum { FIRST_CAPACITY = 16 }; // a power of two

struct MapEntry {
    char *key; // NULL in an empty entry
    size_t length;
    size_t hash;
    size_t value;
};

// FNV-1a, with the better-mixed high half folded into the low.
static size_t hash_of(Span key) {
    static const uint64_t offset_basis = 0xCBF29CE484222325U;
    static const uint64_t prime = 0x100000001B3U;
    static const unsigned half_width = 32;
    uint64_t hash = offset_basis;
    for (size_t i = 0; i < key.length; i++) {
        hash = (hash ^ (uint8_t)key.data[i]) * prime;
    }
    return (size_t)(hash ^ (hash >> half_width));
}

// The key's entry, or the empty one where it would go.
static MapEntry *probe(const Map *map, Span key, size_t hash) {
    for (size_t i = hash;; i++) {
        MapEntry *entry = &map->entries[i & (map->capacity - 1)];
        if (entry->key == NULL) {
            return entry;
        }
        if (entry->hash == hash && span_equals((Span){entry->key, entry->length}, key)) {
            return entry;
        }
    }
}

static void grow(Context *context, Map *map) {
    const Map old = *map;
    map->capacity = old.capacity == 0 ? FIRST_CAPACITY : old.capacity * 2;
    map->entries = CONTEXT_NEW(context, MapEntry, map->capacity);
    for (size_t i = 0; i < old.capacity; i++) {
        const MapEntry *entry = &old.entries[i];
        if (entry->key != NULL) {
            *probe(map, (Span){entry->key, entry->length}, entry->hash) = *entry;
        }
    }
    context_free(context, old.entries);
}

bool map_find(const Map *map, Span key, size_t *value) {
    if (map->count == 0) {
        return false;
    }
    const MapEntry *entry = probe(map, key, hash_of(key));
    if (entry->key != NULL) {
        *value = entry->value;
    }
    return entry->key != NULL;
}

size_t map_intern(Context *context, Map *map, Span key, size_t value) {
    if (map->count >= map->capacity / 2) {
        grow(context, map);
    }
    const size_t hash = hash_of(key);
    MapEntry *entry = probe(map, key, hash);
    if (entry->key == NULL) {
        *entry = (MapEntry){span_copy(context, key), key.length, hash, value};
        map->count++;
    }
    return entry->value;
}

void map_free(Context *context, Map *map) {
    for (size_t i = 0; i < map->capacity; i++) {
        context_free(context, map->entries[i].key);
    }
    context_free(context, map->entries);
    *map = (Map){0};
}
