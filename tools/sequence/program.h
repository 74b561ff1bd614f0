// All the packed sequences of a project.
#ifndef CGFORGE_SEQUENCE_PROGRAM_H
#define CGFORGE_SEQUENCE_PROGRAM_H

#include "plan/plan.h"

typedef struct {
    const ProjectGlyph *glyph;
    Span frames; // one sequence for each frame, end to end; each rewrites the slot
} PackedAnimation;

typedef struct {
    Span show; // from any screen of its language, or from init, to this one
    // For each of the planned fields, the sequence that blanks it from left to right. A bar's
    // is followed by the codes of its five steps.
    Span *fields;
    VECTOR(PackedAnimation) animations;
    // Cells whose glyph another screen has in the same place, and that `show` must blank for a
    // moment all the same. The build warns where their whole word is the same.
    VECTOR(uint8_t) blinking_cells;
} PackedScreen;

// A project in one language.
typedef struct {
    Plan plan;
    Span init;  // from any state to a blank display with the resident slots loaded
    Span enter; // the same from a screen of another language, without starting the controller again
    PackedScreen *screens;
} Edition;

typedef struct {
    const Project *project;
    VECTOR(Edition) editions; // the project's own language first, then as its catalogs are listed
    Span alphabet;            // the table for include/cgforge_text.h; empty without one
} Program;

// With a `language`, the program has that edition alone.
bool program_build(Context *context, const Project *project, const char *language,
                   Program *program);

#endif
