// include/cgforge_pcf8574.h and cgforge_i2c.h, against bytes worked out from the boards' wiring.
#include "cgforge_i2c.h"
#include "cgforge_pcf8574.h"
#include "support/support.h"

static const cgforge_pcf8574_pins common = {0x01, 0x04, 0x02, 0x10, 0x20, 0x40, 0x80, 0x08, 0x00};
static const cgforge_pcf8574_pins mjkdz = {0x40, 0x10, 0x00, 0x01, 0x02, 0x04, 0x08, 0x00, 0x80};

static const struct {
    const cgforge_pcf8574_pins *pins;
    bool is_lit;
    uint8_t flags;
    uint8_t byte;
    const char *port;
} cases[] = {
    {&common, true, CGFORGE_CHIP_1 | CGFORGE_NIBBLE, 0x30, "38 3C 38"},
    {&common, true, CGFORGE_CHIP_1, 0x28, "28 2C 28 88 8C 88"},
    {&common, true, CGFORGE_CHIP_1 | CGFORGE_DATA, 0x41, "49 4D 49 19 1D 19"},
    {&common, false, CGFORGE_CHIP_1 | CGFORGE_DATA, 0x41, "41 45 41 11 15 11"},
    {&common, true, CGFORGE_CHIP_2, 0x28, "28 2A 28 88 8A 88"},
    {&common, true, CGFORGE_CHIP_1 | CGFORGE_CHIP_2 | CGFORGE_NIBBLE, 0x20, "28 2E 28"},
    {&mjkdz, true, CGFORGE_CHIP_1 | CGFORGE_NIBBLE, 0x30, "03 13 03"},
    {&mjkdz, true, CGFORGE_CHIP_1, 0x28, "02 12 02 08 18 08"},
    {&mjkdz, true, CGFORGE_CHIP_1 | CGFORGE_DATA, 0x41, "44 54 44 41 51 41"},
    {&mjkdz, false, CGFORGE_CHIP_1 | CGFORGE_NIBBLE, 0x20, "82 92 82"},
};

START_TEST(a_step_becomes_port_bytes) {
    uint8_t bytes[CGFORGE_PCF8574_MOST_BYTES];
    const uint8_t count = cgforge_pcf8574_bytes(cases[_i].pins, cases[_i].is_lit, cases[_i].flags,
                                                cases[_i].byte, bytes);
    Buffer hex = buffer_new(context);
    buffer_add_hex(&hex, span_of_bytes(bytes, count));
    ck_assert_str_eq(buffer_text(&hex), cases[_i].port);
}
END_TEST

START_TEST(the_control_byte_has_only_rs) {
    ck_assert_uint_eq(cgforge_i2c_control(CGFORGE_CHIP_1), 0x00);
    ck_assert_uint_eq(cgforge_i2c_control(CGFORGE_CHIP_1 | CGFORGE_DATA), 0x40);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, a_step_becomes_port_bytes, 0, COUNT_OF(cases));
    tcase_add_test(tests, the_control_byte_has_only_rs);
}
