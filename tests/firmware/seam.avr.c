/* The second field of text.yaml lies across the seam of its row. */
#include "bus_4.h"
#include "halt.h"
#include "wait.h"

int main(void) {
    const cgforge_bus lcd = {put, wait, NULL};
    cgforge_cache cache;
    open_bus();
    cgforge_play(&lcd, lcd_init);
    cgforge_play(&lcd, lcd_screen_home);
    cgforge_cache_init(&cache, lcd_alphabet);
    cgforge_print(&cache, &lcd, lcd_field_home_first, "Жук", CGFORGE_RIGHT);
    cgforge_write_number(&lcd, lcd_field_home_second, -125, 1, CGFORGE_ZEROS);
    cgforge_write_at(&lcd, lcd_field_home_second, 5, "xy", 2);
    halt();
}
