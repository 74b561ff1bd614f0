#include "cgforge.h"
#include "sequence/packed.h"
#include "support/support.h"

// The worked example of docs/packed-format.md.
START_TEST(the_documented_bytes_mean_the_documented_steps) {
    static const uint8_t bytes[] = {0xC0, 0x3E, 0x21, 0xC0, 0x42, 0x48, 0x69, 0x62, 0x20, 0x00};
    static const Step transfers[] = {
        {STEP_COMMAND, 0xC0}, {STEP_DATA, 'H'}, {STEP_DATA, 'i'},
        {STEP_DATA, ' '},     {STEP_DATA, ' '},
    };
    Span rest = span_of_bytes(bytes, sizeof bytes);
    Steps steps = {0};
    ck_assert(steps_unpack(context, &rest, NOWHERE, &steps));
    ck_assert_uint_eq(rest.length, 0);
    ck_assert_uint_eq(steps.count, 2 * COUNT_OF(transfers));
    for (size_t i = 0; i < COUNT_OF(transfers); i++) {
        ck_assert_mem_eq(&steps.items[2 * i], &transfers[i], sizeof(Step));
        ck_assert_mem_eq(&steps.items[2 * i + 1], (&(Step){STEP_WAIT, 62}), sizeof(Step));
    }
}
END_TEST

static uint32_t random_wait(uint64_t *seed) {
    static const uint32_t edges[] = {1, 255, 256, 10000, 16383, 16384, 20000, 65536, 400000};
    const uint32_t choice = random_below(seed, 40);
    if (choice < COUNT_OF(edges)) {
        return edges[choice];
    }
    return choice == 39 ? 1 + random_below(seed, 1000000) : 62;
}

static Steps random_steps(uint64_t *seed) {
    static const StepKind kinds[] = {STEP_NIBBLE, STEP_COMMAND, STEP_DATA, STEP_DATA, STEP_CHIP};
    Steps steps = {0};
    VECTOR_PUSH(context, &steps, (Step){STEP_WAIT, random_wait(seed)});
    for (uint32_t runs = random_below(seed, 60); runs > 0; runs--) {
        const StepKind kind = kinds[random_below(seed, COUNT_OF(kinds))];
        if (kind == STEP_CHIP) {
            VECTOR_PUSH(context, &steps, (Step){kind, 1 + random_below(seed, 3)});
            continue;
        }
        const Step transfer = {kind, random_below(seed, kind == STEP_NIBBLE ? 16 : 256)};
        const Step wait = {STEP_WAIT, random_wait(seed)};
        const uint32_t repeats = random_below(seed, 3) == 0 ? random_below(seed, 70) : 1;
        for (uint32_t i = 0; i < repeats; i++) {
            VECTOR_PUSH(context, &steps, transfer);
            VECTOR_PUSH(context, &steps, wait);
        }
    }
    return steps;
}

START_TEST(unpacking_gives_back_what_was_packed) {
    uint64_t seed = (uint64_t)_i;
    for (size_t round = 0; round < 50; round++) {
        const Steps steps = random_steps(&seed);
        Span packed = steps_pack(context, &steps);
        Steps unpacked = {0};
        ck_assert(steps_unpack(context, &packed, NOWHERE, &unpacked));
        ck_assert_uint_eq(packed.length, 0);
        ck_assert_uint_eq(unpacked.count, steps.count);
        ck_assert(memcmp(unpacked.items, steps.items, steps.count * sizeof(Step)) == 0);
    }
}
END_TEST

typedef struct {
    const Step *next;
    uint32_t chips;
    uint32_t wait_left;
    bool is_faithful;
} Expectation;

static void skip_to_transfer(Expectation *expected) {
    for (; expected->next->kind == STEP_CHIP; expected->next++) {
        expected->chips = expected->next->value;
    }
}

static void expect_put(void *opaque, uint8_t flags, uint8_t byte) {
    Expectation *expected = opaque;
    skip_to_transfer(expected);
    const Step step = *expected->next++;
    const uint32_t data = step.kind == STEP_DATA ? CGFORGE_DATA : 0;
    const uint32_t nibble = step.kind == STEP_NIBBLE ? CGFORGE_NIBBLE : 0;
    expected->is_faithful = expected->is_faithful && expected->wait_left == 0 &&
                            flags == (data | nibble | expected->chips) &&
                            byte == (nibble != 0 ? step.value << 4 : step.value);
    expected->wait_left = expected->next++->value;
}

static void expect_wait(void *opaque, uint16_t microseconds) {
    Expectation *expected = opaque;
    expected->is_faithful = expected->is_faithful && microseconds <= CGFORGE_LONGEST_WAIT &&
                            microseconds <= expected->wait_left;
    expected->wait_left -= microseconds;
}

START_TEST(the_player_takes_exactly_the_steps_that_were_packed) {
    uint64_t seed = (uint64_t)_i;
    for (size_t round = 0; round < 50; round++) {
        Steps steps = random_steps(&seed);
        const Span packed = steps_pack(context, &steps);
        VECTOR_PUSH(context, &steps, (Step){STEP_WAIT, 0}); // stops skip_to_transfer()
        Expectation expected = {&steps.items[1], CHIP_FIRST, steps.items[0].value, true};
        cgforge_play(&(cgforge_bus){expect_put, expect_wait, &expected}, span_bytes(packed));
        skip_to_transfer(&expected);
        ck_assert(expected.is_faithful);
        ck_assert_uint_eq(expected.wait_left, 0);
        ck_assert_ptr_eq(expected.next, &steps.items[steps.count - 1]);
    }
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, the_documented_bytes_mean_the_documented_steps);
    tcase_add_loop_test(tests, unpacking_gives_back_what_was_packed, 0, 4);
    tcase_add_loop_test(tests, the_player_takes_exactly_the_steps_that_were_packed, 0, 4);
}
