#include "device/setup.h"

#include "device/timing.h"

static const char *const bus_names[] = {
    [BUS_4] = "4",
    [BUS_8] = "8",
    [BUS_PCF8574] = "pcf8574",
    [BUS_I2C] = "i2c",
};

const char *bus_name(Bus bus) {
    return bus_names[bus];
}

bool bus_is_4_bits_wide(Bus bus) {
    return bus == BUS_4 || bus == BUS_PCF8574;
}

// An option that is not given keeps the value that it has.
static bool choose(Context *context, const SourceText *value, const char *what,
                   const char *const *names, size_t count, size_t *chosen) {
    return value->text == NULL || source_text_choice(context, value, what, names, count, chosen);
}

static bool read_flag(Context *context, const SourceText *value, const char *what, bool *flag) {
    return value->text == NULL || source_text_flag(context, value, what, flag);
}

static bool check_offered(Context *context, const Display *display, const SourceText *value,
                          const char *option, const char *what) {
    if (value->text == NULL || record_lists(display->controller.facts, "options", option)) {
        return true;
    }
    report_error(context, value->where, "the %s controller has no %s setting; leave it out",
                 display->controller.name, what);
    return false;
}

static bool choose_bus(Context *context, const SourceText *name, const Display *display,
                       Setup *setup) {
    const Record *facts = display->controller.facts;
    size_t bus = BUS_4;
    if (!choose(context, name, "bus", bus_names, COUNT_OF(bus_names), &bus)) {
        return false;
    }
    setup->bus = (Bus)bus;
    if (!record_lists(facts, "buses", bus_names[bus])) {
        const bool means_backpack = bus == BUS_I2C && record_lists(facts, "buses", "pcf8574");
        report_error(context, name->where, "the %s controller has no bus '%s'; choose from: %s%s",
                     display->controller.name, bus_names[bus], record_text(facts, "buses", ""),
                     means_backpack ? " (an I2C backpack is pcf8574)" : "");
        return false;
    }
    if (bus_is_4_bits_wide(setup->bus) &&
        record_lists(facts, "needs-8-bits", display->rom->table)) {
        report_error(context, name->where,
                     "the %s forbids ROM %s on a 4-bit bus; use bus 8, or another ROM",
                     display->controller.name, display->rom->table);
        return false;
    }
    return true;
}

static bool choose_backpack(Context *context, const SetupRequest *request, const Display *display,
                            Setup *setup) {
    const Record *record = request->own_backpack;
    if (setup->bus != BUS_PCF8574) {
        const SourceText *given =
            request->backpack.text != NULL ? &request->backpack : &request->backlight;
        if (record == NULL && given->text == NULL) {
            return true;
        }
        report_error(context, record != NULL ? record->where : given->where,
                     "backpack and backlight need the bus pcf8574");
        return false;
    }
    if (record == NULL) {
        const Records known = backpack_records(context);
        record = request->backpack.text != NULL
                     ? records_choose(context, &known, &request->backpack, "backpack")
                     : &known.items[0];
    }
    setup->has_backlight_on = true;
    return record != NULL &&
           backpack_from_record(context, record, display->geometry.chips, &setup->backpack) &&
           read_flag(context, &request->backlight, "backlight", &setup->has_backlight_on);
}

static bool choose_entry(Context *context, const SourceText *name, const Display *display,
                         Setup *setup) {
    enum { INCREMENT, DECREMENT, INCREMENT_SHIFT, DECREMENT_SHIFT };
    static const char *const modes[] = {"increment", "decrement", "increment-shift",
                                        "decrement-shift"};
    size_t mode = INCREMENT;
    if (!choose(context, name, "entry mode", modes, COUNT_OF(modes), &mode)) {
        return false;
    }
    setup->counts_down = mode == DECREMENT || mode == DECREMENT_SHIFT;
    setup->shifts_display = mode == INCREMENT_SHIFT || mode == DECREMENT_SHIFT;
    return !setup->shifts_display || check_offered(context, display, name, "entry-shift", "shift");
}

static bool choose_drive(Context *context, const SetupRequest *request, const Display *display,
                         Setup *setup) {
    static const char *const supplies[] = {[SUPPLY_3V3] = "3.3", [SUPPLY_5V] = "5"};
    static const char *const wirings[] = {"alternate", "sequential"};
    const Controller *controller = &display->controller;
    size_t supply = SUPPLY_3V3;
    size_t is_sequential = false;
    if (!check_offered(context, display, &request->supply, "supply", "supply") ||
        !check_offered(context, display, &request->contrast, "supply", "contrast") ||
        !check_offered(context, display, &request->segments, "segments", "segments") ||
        !choose(context, &request->supply, "supply", supplies, COUNT_OF(supplies), &supply) ||
        !choose(context, &request->segments, "segment wiring", wirings, COUNT_OF(wirings),
                &is_sequential)) {
        return false;
    }
    uint32_t contrast =
        controller_number(controller, context_format(context, "contrast-%s", supplies[supply]));
    if (request->contrast.text != NULL &&
        !source_text_number(context, &request->contrast, "contrast", 0,
                            controller_number(controller, "most-contrast"), &contrast)) {
        return false;
    }
    const uint32_t safe = controller_number(
        controller, context_format(context, "safe-contrast-%s", supplies[supply]));
    if (safe != 0 && contrast > safe) {
        report_warning(context, request->contrast.where,
                       "at %s V a contrast over %u asks for more drive voltage than the %s's "
                       "datasheet allows",
                       supplies[supply], safe, controller->name);
    }
    setup->supply = (Supply)supply;
    setup->contrast = (uint8_t)contrast;
    setup->has_sequential_segments = is_sequential;
    return true;
}

bool setup_open(Context *context, const SetupRequest *request, const Display *display,
                Setup *setup) {
    const size_t errors_before = context->error_count;
    *setup = (Setup){.timing = display->controller.timing};
    if (choose_bus(context, &request->bus, display, setup)) {
        choose_backpack(context, request, display, setup);
    }
    read_flag(context, &request->cursor, "cursor", &setup->has_cursor);
    read_flag(context, &request->blink, "blink", &setup->has_blink);
    choose_entry(context, &request->entry, display, setup);
    choose_drive(context, request, display, setup);
    if (request->timing != NULL) {
        timing_override(context, request->timing, &setup->timing);
    }
    return context->error_count == errors_before;
}
