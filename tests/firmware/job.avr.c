/* The job of job.yaml, with the pin code that `cgforge new` writes. */
#include "bus_4.h"
#include "halt.h"
#include "wait.h"

int main(void) {
    const cgforge_bus lcd = {put, wait, NULL};
    open_bus();
    cgforge_play(&lcd, lcd_init);
    cgforge_play(&lcd, lcd_screen_home);
    halt();
}
