/* Two displays on one bus, with an enable line each, stepped from one loop that never waits. */
#include "bus_4.h"
#include "halt.h"
#include "other.h"

enum { TICKS_A_MICROSECOND = F_CPU / 8 / 1000000 };

typedef struct {
    cgforge_bus bus;
    const uint8_t *screen; /* NULL once it has been started */
    cgforge_player player;
    cgforge_writer writer;
    uint16_t since;
    uint16_t ticks;
} Display;

static void put_on_chip(void *context, uint8_t flags, uint8_t byte) {
    const uint8_t *const chip = context;
    put(NULL, (uint8_t)((flags & ~CGFORGE_CHIP_1) | *chip), byte);
}

/* Init, then the screen, then the number. Returns 0 at the end. */
static uint16_t step(Display *display) {
    uint16_t microseconds = cgforge_step(&display->player, &display->bus);
    if (microseconds == 0 && display->screen != NULL) {
        cgforge_start(&display->player, display->screen);
        display->screen = NULL;
        microseconds = cgforge_step(&display->player, &display->bus);
    }
    return microseconds != 0 ? microseconds : cgforge_write_step(&display->writer, &display->bus);
}

/* Returns whether there is more to do. */
static bool poll(Display *display) {
    if ((uint16_t)(TCNT1 - display->since) <= display->ticks) {
        return true;
    }
    display->ticks = (uint16_t)(step(display) * TICKS_A_MICROSECOND);
    display->since = TCNT1;
    return display->ticks != 0;
}

int main(void) {
    static uint8_t chips[] = {CGFORGE_CHIP_1, CGFORGE_CHIP_2};
    Display first = {{put_on_chip, NULL, &chips[0]}, .screen = lcd_screen_home};
    Display second = {{put_on_chip, NULL, &chips[1]}, .screen = other_screen_home};
    open_bus();
    DDRB |= E2_PIN;
    TCCR1B = 1 << CS11;
    cgforge_start(&first.player, lcd_init);
    cgforge_start(&second.player, other_init);
    cgforge_start_number(&first.writer, lcd_field_home_value, INT32_MIN, 0, CGFORGE_LEFT);
    cgforge_start_number(&second.writer, other_field_home_value, 5, 2, CGFORGE_RIGHT);
    bool is_first_busy = true;
    bool is_second_busy = true;
    while (is_first_busy || is_second_busy) {
        is_first_busy = is_first_busy && poll(&first);
        is_second_busy = is_second_busy && poll(&second);
    }
    halt();
}
