/* Firmware that writes codes into fields. With PRINTS defined, one of its writes is of UTF-8: the
 * difference in size is the encoder's. */
#include "bus_4.h"
#include "halt.h"
#include "wait.h"

/* Not static, so that the compiler knows nothing of what they hold. */
char message[20];
uint8_t length;
cgforge_align align;
bool is_exact;

int main(void) {
    const cgforge_bus lcd = {put, wait, NULL};
    open_bus();
    cgforge_play(&lcd, lcd_init);
    cgforge_play(&lcd, lcd_screen_home);
    cgforge_write_codes(&lcd, lcd_field_home_first, message, length, align);
    cgforge_write_codes(&lcd, lcd_field_home_second, message, length, align);
#ifdef PRINTS
    static cgforge_cache cache;
    cgforge_cache_init(&cache, lcd_alphabet);
    is_exact = cgforge_print(&cache, &lcd, lcd_field_home_first, message, align);
#else
    is_exact = cgforge_write_codes(&lcd, lcd_field_home_first, message, length, align);
#endif
    halt();
}
