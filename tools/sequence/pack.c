#include "sequence/packed.h"

#include "base/buffer.h"
#include "cgforge.h"

enum {
    IDLE_PACE = 10000, // a long wait is cut into these, which divide the usual ones exactly
    SHORTEST_FILL = 4, // a shorter one saves nothing once the run around it is cut in two
};

typedef struct {
    Buffer bytes;
    uint32_t pace;
    size_t open_op; // where the last operation stands
    bool can_extend;
} Packer;

static void set_pace(Packer *packer, uint32_t pace) {
    if (pace != packer->pace) {
        buffer_add_byte(&packer->bytes, (uint8_t)(CGFORGE_OP_PACE | pace >> CGFORGE_BYTE_BITS));
        buffer_add_byte(&packer->bytes, (uint8_t)pace);
        packer->pace = pace;
        packer->can_extend = false;
    }
}

// Counts one more step of this kind. Returns whether that took a new operation.
static bool count_step(Packer *packer, uint8_t kind) {
    if (packer->can_extend) {
        uint8_t *op = (uint8_t *)&packer->bytes.data[packer->open_op];
        if ((*op & CGFORGE_OP_KIND) == kind && (*op & CGFORGE_OP_COUNT) < CGFORGE_OP_COUNT) {
            (*op)++;
            return false;
        }
    }
    packer->open_op = packer->bytes.length;
    packer->can_extend = true;
    buffer_add_byte(&packer->bytes, (uint8_t)(kind + 1));
    return true;
}

// The part of a wait that its own step takes; idle steps take the rest.
static uint32_t first_part(uint32_t wait) {
    return wait <= CGFORGE_LONGEST_WAIT ? wait : (wait - 1) % IDLE_PACE + 1;
}

static void pack_rest_of_wait(Packer *packer, uint32_t wait) {
    for (wait -= first_part(wait); wait > 0; wait -= IDLE_PACE) {
        set_pace(packer, IDLE_PACE);
        count_step(packer, CGFORGE_OP_IDLE);
    }
}

static bool is_same_step(Step left, Step right) {
    return left.kind == right.kind && left.value == right.value;
}

// How often the first step and its wait stand at the start of `steps`.
static size_t count_repeats(const Step *steps, size_t count) {
    size_t same = 2;
    while (same < count && is_same_step(steps[same], steps[same % 2])) {
        same++;
    }
    return same / 2;
}

// Packs a transfer with its wait, or a run of equal ones. Returns how many steps that was.
static size_t pack_transfer(Packer *packer, const Step *steps, size_t count) {
    static const uint8_t kinds[] = {
        [STEP_NIBBLE] = CGFORGE_OP_NIBBLES,
        [STEP_COMMAND] = CGFORGE_OP_COMMANDS,
        [STEP_DATA] = CGFORGE_OP_DATA,
    };
    const Step step = steps[0];
    const uint32_t wait = steps[1].value;
    const size_t repeats = count_repeats(steps, count);
    set_pace(packer, first_part(wait));
    if (step.kind == STEP_DATA && repeats >= SHORTEST_FILL && first_part(wait) == wait) {
        packer->can_extend = false;
        for (size_t i = 0; i < repeats; i++) {
            if (count_step(packer, CGFORGE_OP_FILL)) {
                buffer_add_byte(&packer->bytes, (uint8_t)step.value);
            }
        }
        return 2 * repeats;
    }
    count_step(packer, kinds[step.kind]);
    buffer_add_byte(
        &packer->bytes,
        (uint8_t)(step.kind == STEP_NIBBLE ? step.value << PACKED_NIBBLE_SHIFT : step.value));
    pack_rest_of_wait(packer, wait);
    return 2;
}

Span steps_pack(Context *context, const Steps *steps) {
    Packer packer = {.bytes = buffer_new(context)};
    for (size_t i = 0; i < steps->count;) {
        const Step step = steps->items[i];
        if (step.kind == STEP_CHIP) {
            buffer_add_byte(&packer.bytes, (uint8_t)(CGFORGE_OP_CHIPS | step.value));
            packer.can_extend = false;
            i++;
        } else if (step.kind == STEP_WAIT) {
            set_pace(&packer, first_part(step.value));
            count_step(&packer, CGFORGE_OP_IDLE);
            pack_rest_of_wait(&packer, step.value);
            i++;
        } else {
            i += pack_transfer(&packer, &steps->items[i], steps->count - i);
        }
    }
    buffer_add_byte(&packer.bytes, CGFORGE_OP_END);
    return buffer_span(&packer.bytes);
}
