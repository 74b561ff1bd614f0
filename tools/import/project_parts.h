// The readers of a project file's parts. Each reports what is wrong and reads the rest.
#ifndef CGFORGE_IMPORT_PROJECT_PARTS_H
#define CGFORGE_IMPORT_PROJECT_PARTS_H

#include "import/project.h"
#include "import/yaml_shape.h"

enum { MOST_NAMES = 50000 }; // of glyphs, of strings and of screens

typedef enum {
    KEY_MODULE,
    KEY_ROM,
    KEY_LABELS,
    KEY_CONTROLLER,
    KEY_SLOTS,
    KEY_DOTS,
    KEY_BUS,
    KEY_BACKPACK,
    KEY_BACKLIGHT,
    KEY_CURSOR,
    KEY_BLINK,
    KEY_ENTRY,
    KEY_SUPPLY,
    KEY_CONTRAST,
    KEY_SEGMENTS,
    KEY_TIMING,
    KEY_PREFIX,
    KEY_LOSSY,
    KEY_LANGUAGE,
    KEY_FONTS,
    KEY_GLYPHS,
    KEY_STRINGS,
    KEY_SCREENS,
    KEY_TRANSLATIONS,
    KEY_RUNTIME,
    KEY_COUNT
} ProjectKey;

typedef struct {
    Context *context;
    Project *project;
    Location where;
    bool reads_catalogs;
    const Node *values[KEY_COUNT]; // NULL where the file lacks the key
} ProjectReader;

// The value of a key that takes text.
SourceText project_text(const ProjectReader *reader, ProjectKey key);

// A path in the project file, made ready to open.
SourceText project_path(const ProjectReader *reader, SourceText path);

// Whether it can be a part of a C name; reports it if not.
bool project_check_name(const ProjectReader *reader, const SourceText *name);

// False when there is no display to read the rest for.
bool project_read_device(const ProjectReader *reader);
void project_read_fonts(const ProjectReader *reader);
void project_read_glyphs(const ProjectReader *reader);
void project_read_strings(const ProjectReader *reader);
void project_read_screens(const ProjectReader *reader);
void project_read_runtime(const ProjectReader *reader);
void project_read_languages(const ProjectReader *reader);

#endif
