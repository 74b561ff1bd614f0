#include "script.h"

#include "support.h"

enum { AMPLE_WAIT = 1000000 };

static SourceText option(const char *text) {
    return source_text(text, NOWHERE);
}

Model rig_model(Rig rig) {
    Display *display = CONTEXT_NEW(context, Display, 1);
    Setup *setup = CONTEXT_NEW(context, Setup, 1);
    const SourceText rom = option(rig.rom);
    const DisplayRequest display_request = {
        .module = option(rig.module),
        .rom = rig.rom != NULL ? rom_builtin(context, &rom) : NULL,
        .controller = option(rig.controller),
        .dots = option(rig.dots),
        .slots = option(rig.slots),
    };
    const SetupRequest setup_request = {
        .bus = option(rig.bus != NULL ? rig.bus : "8"),
        .supply = option(rig.supply),
        .contrast = option(rig.contrast),
    };
    const bool is_open = display_open(context, &display_request, display) &&
                         setup_open(context, &setup_request, display, setup);
    ck_assert_msg(is_open, "%s", diagnostics());
    Model model;
    model_power_on(&model, display, setup);
    return model;
}

static Step parse_step(Span word) {
    Step step = {STEP_COMMAND, 0};
    if (span_take_prefix(&word, "=")) {
        step.kind = STEP_DATA;
    } else if (span_take_prefix(&word, "n")) {
        step.kind = STEP_NIBBLE;
    } else if (span_take_prefix(&word, "#")) {
        step.kind = STEP_CHIP;
    } else if (span_take_prefix(&word, "(")) {
        step.kind = STEP_WAIT;
        word.length--;
    }
    const uint32_t base = step.kind == STEP_WAIT ? DECIMAL : HEXADECIMAL;
    ck_assert(span_to_number(word, base, UINT32_MAX, &step.value));
    return step;
}

static void add_step(Steps *steps, Step step, uint32_t usual_wait) {
    if (step.kind == STEP_WAIT && steps->count > 0 &&
        steps->items[steps->count - 1].kind == STEP_WAIT) {
        steps->count--;
    }
    VECTOR_PUSH(context, steps, step);
    if (step.kind != STEP_WAIT && step.kind != STEP_CHIP) {
        VECTOR_PUSH(context, steps, (Step){STEP_WAIT, usual_wait});
    }
}

Steps script_steps(const char *script, uint32_t usual_wait) {
    Steps steps = {0};
    Span rest = span_of(script);
    while (rest.length > 0) {
        Span words;
        Span text;
        Span word;
        span_split(rest, '\'', &words, &rest);
        span_split(rest, '\'', &text, &rest);
        while (span_take_word(&words, &word)) {
            add_step(&steps, parse_step(word), usual_wait);
        }
        for (size_t i = 0; i < text.length; i++) {
            add_step(&steps, (Step){STEP_DATA, span_bytes(text)[i]}, usual_wait);
        }
    }
    return steps;
}

static bool run(Model *model, const char *script, uint32_t wait) {
    const Steps steps = script_steps(script, wait);
    model_step(model, (Step){STEP_WAIT, wait});
    for (size_t i = 0; i < steps.count; i++) {
        model_step(model, steps.items[i]);
    }
    return model_fault(model) == NULL;
}

bool run_timed(Model *model, const char *script) {
    return run(model, script, 0);
}

bool run_script(Model *model, const char *script) {
    return run(model, script, AMPLE_WAIT);
}

const char *shown_text(const Model *model) {
    const Geometry *geometry = &model->display->geometry;
    Buffer text = buffer_new(context);
    for (size_t row = 0; row < geometry->rows; row++) {
        buffer_add_text(&text, row > 0 ? "/" : "");
        size_t end = text.length;
        for (size_t column = 0; column < geometry->columns; column++) {
            const uint16_t code = model_cell_code(model, row * geometry->columns + column);
            buffer_add_format(&text, code >= ' ' && code <= '~' ? "%c" : "<%02X>", code);
            end = code == BLANK_CODE ? end : text.length;
        }
        text.length = end;
    }
    return buffer_text(&text);
}
