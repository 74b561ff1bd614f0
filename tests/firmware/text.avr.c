/* Firmware that shows a screen. With PRINTS defined, it also prints UTF-8 from two places. */
#include "bus_4.h"
#include "halt.h"
#include "wait.h"

/* Not static, so that the compiler knows nothing of what they hold. */
char message[20];
cgforge_align align;
bool is_exact;

int main(void) {
    const cgforge_bus lcd = {put, wait, NULL};
    open_bus();
    cgforge_play(&lcd, lcd_init);
    cgforge_play(&lcd, lcd_screen_home);
#ifdef PRINTS
    static cgforge_cache cache;
    cgforge_cache_init(&cache, lcd_alphabet);
    is_exact = cgforge_print(&cache, &lcd, lcd_field_home_first, message, align);
    cgforge_print(&cache, &lcd, lcd_field_home_second, message + 1, CGFORGE_RIGHT);
#endif
    halt();
}
