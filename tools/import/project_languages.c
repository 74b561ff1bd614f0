#include "import/project_parts.h"

#include "base/file.h"
#include "base/suggest.h"

enum { MOST_CATALOGS = 200 };

#define USUAL_LANGUAGE "en"

static char comparable(char letter) {
    return (char)(letter == '-' ? '_' : ascii_lower(letter));
}

// "pt_BR" is "pt-br". With `allows_region`, "de" is "de_DE" too.
static bool is_same_language(const char *wanted, const char *name, bool allows_region) {
    for (; *wanted != '\0'; wanted++, name++) {
        if (comparable(*wanted) != comparable(*name)) {
            return false;
        }
    }
    return *name == '\0' || (allows_region && comparable(*name) == '_');
}

static const char *project_language(const Project *project, size_t index) {
    return index == 0 ? project->language : catalog_language(project->catalogs.items[index - 1]);
}

typedef enum { BY_NAME, BY_PATH, BY_NAME_IN_ANY_REGION, MATCH_COUNT } Match;

static bool is_match(const Project *project, size_t index, const char *wanted, Match match) {
    if (match == BY_PATH) {
        return index > 0 &&
               is_same_language(wanted, project->catalogs.items[index - 1]->path_language, false);
    }
    const char *name = project_language(project, index);
    return name != NULL && is_same_language(wanted, name, match == BY_NAME_IN_ANY_REGION);
}

static size_t count_matches(const Project *project, const char *wanted, Match match,
                            size_t *index) {
    size_t matches = 0;
    for (size_t i = 0; i <= project->catalogs.count; i++) {
        if (is_match(project, i, wanted, match)) {
            *index = i;
            matches++;
        }
    }
    return matches;
}

static size_t count_named(const Project *project, const char *language) {
    size_t index = 0;
    return count_matches(project, language, BY_NAME, &index);
}

bool project_find_language(Context *context, const Project *project, const char *wanted,
                           size_t *index) {
    for (Match match = BY_NAME; match < MATCH_COUNT; match++) {
        if (count_matches(project, wanted, match, index) == 1) {
            return true;
        }
    }
    Names names = {0};
    for (size_t i = 0; i <= project->catalogs.count; i++) {
        VECTOR_PUSH(context, &names, project_language(project, i));
    }
    report_error(context, IN_FILE(file_display_name(project->path)), "there is no language %s%s",
                 quote(context, wanted),
                 suggest(context, span_of(wanted), names.items, names.count));
    return false;
}

// NULL if it is not read.
static const Catalog *load_catalog(const ProjectReader *reader, const Node *node) {
    Context *context = reader->context;
    const SourceText path = project_path(reader, node_text(context, node, "a catalog's path"));
    if (path.text != NULL && !reader->reads_catalogs) {
        file_protect(context, path.text);
        return NULL;
    }
    return path.text != NULL ? catalog_load(context, &path) : NULL;
}

// A catalog that began as a copy of another often keeps that one's header.
static const Catalog *tell_apart(Context *context, const Project *project, const Catalog *catalog) {
    if (count_named(project, catalog->language) == 1 ||
        is_same_language(catalog->language, catalog->path_language, false)) {
        return catalog;
    }
    const Span field = catalog_header_field(catalog, "Language");
    report_warning(context,
                   source_text_at(&catalog->header, (size_t)(field.data - catalog->header.text)),
                   "the project has the language %s already, so this catalog is taken as %s; "
                   "correct its 'Language:' header",
                   quote(context, catalog->language), quote(context, catalog->path_language));
    Catalog *renamed = CONTEXT_NEW(context, Catalog, 1);
    *renamed = *catalog;
    renamed->language = catalog->path_language;
    return renamed;
}

static void add_catalogs(const ProjectReader *reader, Nodes paths) {
    Context *context = reader->context;
    Project *project = reader->project;
    Project as_stated = {.language = project->language};
    Location *places = CONTEXT_NEW(context, Location, paths.count);
    for (size_t i = 0; i < paths.count; i++) {
        const Catalog *catalog = load_catalog(reader, paths.items[i]);
        if (catalog != NULL) {
            places[as_stated.catalogs.count] = paths.items[i]->source.where;
            VECTOR_PUSH(context, &as_stated.catalogs, catalog);
        }
    }
    for (size_t i = 0; i < as_stated.catalogs.count; i++) {
        const Catalog *catalog = tell_apart(context, &as_stated, as_stated.catalogs.items[i]);
        if (count_named(project, catalog->language) == 0) {
            VECTOR_PUSH(context, &project->catalogs, catalog);
        } else {
            report_error(context, places[i],
                         "the project has the language %s already; correct the catalog's "
                         "'Language:' header, or list it once",
                         quote(context, catalog->language));
        }
    }
}

void project_read_languages(const ProjectReader *reader) {
    Project *project = reader->project;
    const SourceText language = project_text(reader, KEY_LANGUAGE);
    if (language.text != NULL && project_check_name(reader, &language)) {
        project->language = language.text;
        project->states_language = true;
    }
    const Nodes paths = node_items(reader->context, reader->values[KEY_TRANSLATIONS]);
    if (paths.count > MOST_CATALOGS) {
        report_error(reader->context, paths.items[MOST_CATALOGS]->source.where,
                     "the project has more catalogs than the limit of %d", MOST_CATALOGS);
    } else {
        add_catalogs(reader, paths);
    }
    if (project->language == NULL) {
        project->language = count_named(project, USUAL_LANGUAGE) > 0 ? "source" : USUAL_LANGUAGE;
    }
}
