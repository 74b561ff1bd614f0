// The parts of tools/base whose edges no command reaches with ease.
#include "base/encoding.h"
#include "base/map.h"
#include "base/path.h"
#include "base/record.h"
#include "base/suggest.h"
#include "base/unicode.h"
#include "support/support.h"

#define ASSERT_SPAN(span, text) ck_assert_str_eq(span_copy(context, span), text)

START_TEST(lines_end_in_any_of_three_ways) {
    static const char *const expected[] = {"a", "b", "", "c", "", "d"};
    Span rest = span_of("a\r\nb\n\rc\r\r\nd");
    Span line;
    for (size_t i = 0; i < COUNT_OF(expected); i++) {
        ck_assert(span_take_line(&rest, &line));
        ASSERT_SPAN(line, expected[i]);
    }
    ck_assert(!span_take_line(&rest, &line));
}

START_TEST(numbers_are_whole_and_within_their_limit) {
    static const char *const refused[] = {"", "0x", "-1", "+1", "1 ", "G", "100000000"};
    uint32_t value = 0;
    ck_assert(span_to_number(span_of("0XffFFffFF"), HEXADECIMAL, UINT32_MAX, &value));
    ck_assert_uint_eq(value, UINT32_MAX);
    ck_assert(!span_to_number(span_of("1A"), DECIMAL, UINT32_MAX, &value));
    for (size_t i = 0; i < COUNT_OF(refused); i++) {
        ck_assert_msg(!span_to_number(span_of(refused[i]), HEXADECIMAL, UINT32_MAX, &value), "%s",
                      refused[i]);
    }
}

START_TEST(a_map_agrees_with_an_array) {
    enum { KEYS = 500, UNSET = 0 };
    size_t expected[KEYS] = {UNSET};
    Map map = {0};
    uint64_t seed = 1;
    for (size_t step = 1; step <= KEYS; step++) {
        const uint32_t key = random_below(&seed, KEYS);
        const Span bytes = span_of_bytes(&key, sizeof key);
        size_t found = UNSET;
        ck_assert(map_find(&map, bytes, &found) == (expected[key] != UNSET));
        ck_assert_uint_eq(found, expected[key]);
        expected[key] = expected[key] != UNSET ? expected[key] : step;
        ck_assert_uint_eq(map_intern(context, &map, bytes, step), expected[key]);
    }
}

START_TEST(paths_come_apart_by_their_spelling) {
    ASSERT_SPAN(path_folder("a.b/c.tar.gz"), "a.b/");
    ASSERT_SPAN(path_stem("a.b/c.tar.gz"), "c.tar");
    ASSERT_SPAN(path_extension("a.b/c"), "");
    ASSERT_SPAN(path_stem(".hidden"), ".hidden");
    ck_assert_str_eq(path_beside(context, "a/p.yaml", "b/c"), "a/b/c");
    ck_assert_str_eq(path_beside(context, "a/p.yaml", "/c"), "/c");
    ck_assert_str_eq(path_beside(context, "p.yaml", "-"), "./-");
}

START_TEST(suggestions_are_near_or_else_all) {
    static const char *const names[] = {"lm20a21", "lm4821", "hd44780u-a02"};
    static const char *const cases[][2] = {
        {"LM4812", "; did you mean 'lm4821'?"},
        {"a02", "; did you mean 'hd44780u-a02'?"},
        {"other", "; choose from lm20a21, lm4821, hd44780u-a02"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        ck_assert_str_eq(suggest(context, span_of(cases[i][0]), names, COUNT_OF(names)),
                         cases[i][1]);
    }
}

START_TEST(a_quotation_cannot_act_on_a_terminal_or_run_long) {
    ck_assert_str_eq(quote(context, "é\x1B[2J\xFF\n"), "'é<U+001B>[2J<FF><U+000A>'");
    Buffer text = buffer_new(context);
    buffer_add_repeated(&text, "ж", 1000);
    const Span quoted = span_of(quote(context, buffer_text(&text)));
    ck_assert_uint_lt(utf8_length(quoted), 80);
    ASSERT_SPAN(span_from(quoted, quoted.length - strlen("ж...'")), "ж...'");
}

// The ill-formed sequences of table 3-7 in the Unicode standard.
START_TEST(invalid_utf8_is_found_at_its_first_byte) {
    static const char *const faults[] = {"\xC0\x80", "\xED\xA0\x80", "\xF4\x90\x80\x80", "\xE2\x82",
                                         "\x80"};
    for (size_t i = 0; i < COUNT_OF(faults); i++) {
        const char *text = context_format(context, "aé%s", faults[i]);
        ck_assert_uint_eq(utf8_valid_length(span_of(text)), 3);
    }
}

START_TEST(places_count_code_points_from_the_nearest_anchor) {
    SourceText source = source_text("äb cd", (Location){"f", 2, 10});
    VECTOR_PUSH(context, &source.anchors, (Anchor){4, 3, 5});
    ck_assert_uint_eq(source_text_at(&source, 2).column, 11);
    ck_assert_uint_eq(source_text_at(&source, 5).line, 3);
    ck_assert_uint_eq(source_text_at(&source, 5).column, 6);
    const Location end = location_after("f", span_of("one\r\nää"));
    ck_assert_uint_eq(end.line, 2);
    ck_assert_uint_eq(end.column, 3);
}

START_TEST(a_record_has_properties_and_dots) {
    Records records = {0};
    const Span text = span_of("# no\n[a]\nkey = x = Y\n  #...#\n.#.#.\n[b]");
    ck_assert(records_parse(context, "f", text, &records));
    ck_assert_uint_eq(records.count, 2);
    const Record *record = &records.items[0];
    ck_assert_str_eq(record_text(record, "key", ""), "x = Y");
    ck_assert(record_lists(record, "key", "y") && !record_lists(record, "key", "x ="));
    ck_assert(glyph_equals(&record->dots, &(Glyph){{0x11, 0x0A}}));
    ck_assert_uint_eq(glyph_distance(&record->dots, &(Glyph){{0x1F, 0x0A, 0x01}}, 2), 3);
}

void add_tests(TCase *tests) {
    tcase_add_test(tests, lines_end_in_any_of_three_ways);
    tcase_add_test(tests, numbers_are_whole_and_within_their_limit);
    tcase_add_test(tests, a_map_agrees_with_an_array);
    tcase_add_test(tests, paths_come_apart_by_their_spelling);
    tcase_add_test(tests, suggestions_are_near_or_else_all);
    tcase_add_test(tests, a_quotation_cannot_act_on_a_terminal_or_run_long);
    tcase_add_test(tests, invalid_utf8_is_found_at_its_first_byte);
    tcase_add_test(tests, places_count_code_points_from_the_nearest_anchor);
    tcase_add_test(tests, a_record_has_properties_and_dots);
}
