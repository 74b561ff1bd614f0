// Prints each line of its input in a field. For each it writes a line: the flags and byte of each
// step in hex, then what cgforge_print() returned. tests/cli/test_runtime_text.py adds the tables.
#include <stdio.h>
#include <string.h>

#include "cgforge_text.h"

extern const uint8_t *const init;
extern const uint8_t *const screen;
extern const uint8_t *const field;
extern const uint8_t *const alphabet;

static void put(void *context, uint8_t flags, uint8_t byte) {
    (void)context;
    printf("%02X%02X ", flags, byte);
}

static void wait(void *context, uint16_t microseconds) {
    (void)context;
    (void)microseconds;
}

int main(void) {
    const cgforge_bus bus = {put, wait, NULL};
    cgforge_cache cache;
    char line[1024];
    cgforge_play(&bus, init);
    cgforge_play(&bus, screen);
    cgforge_cache_init(&cache, alphabet);
    while (fgets(line, sizeof line, stdin) != NULL) {
        line[strcspn(line, "\n")] = '\0';
        printf("%d\n", cgforge_print(&cache, &bus, field, line, CGFORGE_LEFT));
    }
    return 0;
}
