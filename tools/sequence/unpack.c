#include "sequence/packed.h"

#include "cgforge.h"

#define CUT_SHORT "it is cut short before its end byte, 00"
#define RESERVED "the operation is reserved; a later cgforge may have written it"

typedef struct {
    Context *context;
    Span rest;
    uint32_t pace;
    Steps *steps;
} Unpacker;

static bool take_byte(Unpacker *unpacker, uint8_t *byte) {
    if (unpacker->rest.length == 0) {
        return false;
    }
    *byte = span_bytes(unpacker->rest)[0];
    unpacker->rest = span_from(unpacker->rest, 1);
    return true;
}

static void add_step(const Unpacker *unpacker, StepKind kind, uint32_t value) {
    Steps *steps = unpacker->steps;
    Step *last = steps->count > 0 ? &steps->items[steps->count - 1] : NULL;
    if (kind == STEP_WAIT && last != NULL && last->kind == STEP_WAIT &&
        last->value <= UINT32_MAX - value) {
        last->value += value;
    } else {
        VECTOR_PUSH(unpacker->context, steps, (Step){kind, value});
    }
}

// These return what is wrong, or NULL.
static const char *unpack_run(Unpacker *unpacker, uint8_t kind, size_t count) {
    if (count == 0) {
        return RESERVED;
    }
    if (unpacker->pace == 0) {
        return "a step comes before any wait is set";
    }
    uint8_t byte = 0;
    for (size_t i = 0; i < count; i++) {
        const bool has_byte = kind == CGFORGE_OP_FILL ? i == 0 : kind != CGFORGE_OP_IDLE;
        if (has_byte && !take_byte(unpacker, &byte)) {
            return CUT_SHORT;
        }
        if (kind == CGFORGE_OP_NIBBLES) {
            add_step(unpacker, STEP_NIBBLE, (uint32_t)byte >> PACKED_NIBBLE_SHIFT);
        } else if (kind != CGFORGE_OP_IDLE) {
            add_step(unpacker, kind == CGFORGE_OP_COMMANDS ? STEP_COMMAND : STEP_DATA, byte);
        }
        add_step(unpacker, STEP_WAIT, unpacker->pace);
    }
    return NULL;
}

static const char *unpack_operation(Unpacker *unpacker, uint8_t op) {
    const uint8_t count = op & CGFORGE_OP_COUNT;
    if (op >= CGFORGE_OP_PACE) {
        uint8_t low = 0;
        const bool is_whole = take_byte(unpacker, &low);
        unpacker->pace = (uint32_t)(op - CGFORGE_OP_PACE) << CGFORGE_BYTE_BITS | low;
        return is_whole ? NULL : CUT_SHORT;
    }
    if (op < CGFORGE_OP_CHIPS) {
        return unpack_run(unpacker, op & CGFORGE_OP_KIND, count);
    }
    if (count == 0 || count > CHIP_BOTH) {
        return RESERVED;
    }
    add_step(unpacker, STEP_CHIP, count);
    return NULL;
}

bool steps_unpack(Context *context, Span *bytes, Location where, Steps *steps) {
    Unpacker unpacker = {context, *bytes, 0, steps};
    const char *problem = NULL;
    size_t offset = 0;
    while (problem == NULL) {
        offset = bytes->length - unpacker.rest.length;
        uint8_t op = 0;
        if (!take_byte(&unpacker, &op)) {
            problem = CUT_SHORT;
        } else if (op == CGFORGE_OP_END) {
            *bytes = unpacker.rest;
            return true;
        } else {
            problem = unpack_operation(&unpacker, op);
        }
    }
    report_error(context, where, "cannot read the packed sequence at offset %zu: %s", offset,
                 problem);
    return false;
}
