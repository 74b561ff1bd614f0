/* Shows the screen `home` of lcd.yaml, and counts in its field. */
#include "bus.h"  /* open_bus(), put() and the wiring */
#include "lcd.h"  /* cgforge makes it from lcd.yaml */
#include "wait.h" /* wait() */

#include <util/delay.h>

enum { PAUSE_MILLISECONDS = 400 };

int main(void) {
    const cgforge_bus lcd = {put, wait, NULL};
    open_bus();
    cgforge_play(&lcd, lcd_init);
    cgforge_play(&lcd, lcd_screen_home);

    for (uint16_t count = 1;; count++) {
        cgforge_write_number(&lcd, lcd_field_home_count, count, 0, CGFORGE_RIGHT);
#ifdef LCD_BAR_HOME_LEVEL_STEPS
        cgforge_write_bar(&lcd, lcd_bar_home_level, count % (LCD_BAR_HOME_LEVEL_STEPS + 1));
#endif
        _delay_ms(PAUSE_MILLISECONDS);
    }
}
