// A size or a distance in two directions.
#ifndef CGFORGE_BASE_EXTENT_H
#define CGFORGE_BASE_EXTENT_H

#include <stdint.h>

typedef struct {
    uint32_t across;
    uint32_t down;
} Extent;

#endif
