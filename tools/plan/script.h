// All the text that a display is to show, translated and parsed: the part that no ROM changes.
#ifndef CGFORGE_PLAN_SCRIPT_H
#define CGFORGE_PLAN_SCRIPT_H

#include "import/markup.h"
#include "import/project.h"

typedef struct {
    const SourceText *source;
    Pieces pieces; // each glyph that they name exists
} Passage;

typedef VECTOR(Passage) Passages;

// One language.
typedef struct {
    const char *language; // or NULL
    Passages strings;
    Passages rows; // of all screens, end to end
} Wording;

typedef struct {
    const Project *project; // an empty one for a text
    Fonts fonts;            // the user's
    VECTOR(Wording) wordings;
} Script;

// One string without markup, whose lines are shown together.
Script script_of_text(Context *context, const SourceText *text);

bool script_of_project(Context *context, const Project *project, Script *script);

#endif
