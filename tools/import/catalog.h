// A gettext catalog.
#ifndef CGFORGE_IMPORT_CATALOG_H
#define CGFORGE_IMPORT_CATALOG_H

#include "base/source_text.h"

typedef struct Catalog Catalog;

// NULL after an error.
const Catalog *catalog_load(Context *context, const SourceText *path);

// As its header has it, else the file's stem: "de", "pt_BR".
const char *catalog_language(const Catalog *catalog);

#endif
