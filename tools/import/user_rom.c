#include "import/user_rom.h"

#include <string.h>

bool rom_names_a_file(const char *name) {
    return strpbrk(name, "./") != NULL;
}

const Rom *rom_open(Context *context, const SourceText *name, const SourceText *labels) {
    (void)labels;
    return rom_builtin(context, name);
}
