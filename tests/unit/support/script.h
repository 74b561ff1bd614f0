// A model with its display and setup, driven in the notation of datasheet examples.
#ifndef CGFORGE_TESTS_SCRIPT_H
#define CGFORGE_TESTS_SCRIPT_H

#include "model/model.h"

// Only the module is required. The bus is 8 bits wide unless stated.
typedef struct {
    const char *module;
    const char *controller;
    const char *rom;
    const char *dots;
    const char *slots;
    const char *bus;
    const char *supply;
    const char *contrast;
} Rig;

// Just powered on.
Model rig_model(Rig rig);

// `28` is an instruction, `=41` data, `'AB'` the data of that text, `n3` a nibble, `#2` the choice
// of chips and `(4100)` a wait in microseconds. The usual wait follows where none is given.
Steps script_steps(const char *script, uint32_t usual_wait);

// No time passes but what the script gives.
bool run_timed(Model *model, const char *script);

// With every wait taken as met.
bool run_script(Model *model, const char *script);

// Rows parted by '/', without trailing blanks. Slot codes are <08>.
const char *shown_text(const Model *model);

#endif
