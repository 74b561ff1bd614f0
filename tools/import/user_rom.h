// A ROM as a user names it: one of ours, or a dump of their own.
#ifndef CGFORGE_IMPORT_USER_ROM_H
#define CGFORGE_IMPORT_USER_ROM_H

#include "device/rom.h"

// Our names have neither a dot nor a slash.
bool rom_names_a_file(const char *name);

// `labels` may have no text. NULL after an error.
const Rom *rom_open(Context *context, const SourceText *name, const SourceText *labels);

#endif
