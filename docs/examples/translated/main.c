/* Shows both screens in the language that the argument names: ./player de "Für Elise"
 * The bus prints each byte, so this runs on a PC; on a board, put() and wait() drive the pins. */
#include <stdio.h>
#include <string.h>

#include "player.h"

enum { TRACK = 3, TRACK_COUNT = 12 };

static const char *const language_names[PLAYER_LANG_COUNT] = {
    [PLAYER_LANG_EN] = "en", [PLAYER_LANG_DE] = "de", [PLAYER_LANG_EL] = "el",
    [PLAYER_LANG_RU] = "ru", [PLAYER_LANG_JA] = "ja",
};

static void put(void *context, uint8_t flags, uint8_t byte) {
    (void)context;
    if ((flags & CGFORGE_NIBBLE) != 0) {
        printf("nibble %X\n", byte >> 4);
    } else {
        printf("%s %02X\n", (flags & CGFORGE_DATA) != 0 ? "data" : "cmd", byte);
    }
}

static void wait(void *context, uint16_t microseconds) {
    (void)context;
    printf("wait %u\n", microseconds);
}

static const cgforge_bus lcd = {put, wait, NULL};

/* A field's table knows its place, so the code is the same wherever a translation moves it. */
static void show_playing(uint8_t language, const char *title) {
    cgforge_cache cache;
    cgforge_play(&lcd, player_screen_playing_in(language));
    cgforge_write_number(&lcd, player_field_playing_track_in(language), TRACK, 0, CGFORGE_RIGHT);
    cgforge_write_number(&lcd, player_field_playing_count_in(language), TRACK_COUNT, 0,
                         CGFORGE_RIGHT);
    cgforge_cache_init(&cache, player_alphabet);
    cgforge_print(&cache, &lcd, player_field_playing_title_in(language), title, CGFORGE_LEFT);
}

static void show_tray(uint8_t language) {
    cgforge_play(&lcd, player_screen_tray_in(language));
    cgforge_write_string(&lcd, player_field_tray_state_in(language),
                         player_string_open_state_in(language),
                         player_string_open_state_length_in(language), CGFORGE_LEFT);
    cgforge_write_string(&lcd, player_field_tray_action_in(language),
                         player_string_open_action_in(language),
                         player_string_open_action_length_in(language), CGFORGE_LEFT);
}

int main(int count, char **arguments) {
    uint8_t language = PLAYER_LANG_EN;
    for (uint8_t i = 0; count > 1 && i < PLAYER_LANG_COUNT; i++) {
        if (strcmp(arguments[1], language_names[i]) == 0) {
            language = i;
        }
    }
    cgforge_play(&lcd, player_init);
    cgforge_play(&lcd, player_enter_in(language));
    show_playing(language, count > 2 ? arguments[2] : "Für Elise");
    puts("# tray");
    show_tray(language);
    return 0;
}
