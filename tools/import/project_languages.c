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

const char *project_language(const Project *project, size_t index) {
    return index == 0 ? project->language : catalog_language(project->catalogs.items[index - 1]);
}

static size_t count_matches(const Project *project, const char *wanted, bool allows_region,
                            size_t *index) {
    size_t matches = 0;
    for (size_t i = project->language != NULL ? 0 : 1; i <= project->catalogs.count; i++) {
        if (is_same_language(wanted, project_language(project, i), allows_region)) {
            *index = i;
            matches++;
        }
    }
    return matches;
}

bool project_find_language(Context *context, const Project *project, const char *wanted,
                           size_t *index) {
    if (count_matches(project, wanted, false, index) == 1 ||
        count_matches(project, wanted, true, index) == 1) {
        return true;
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

static void add_catalog(const ProjectReader *reader, const Node *node) {
    Context *context = reader->context;
    const SourceText path = project_path(reader, node_text(context, node, "a catalog's path"));
    if (path.text != NULL && !reader->reads_catalogs) {
        file_protect(context, path.text);
        return;
    }
    const Catalog *catalog = path.text != NULL ? catalog_load(context, &path) : NULL;
    if (catalog == NULL) {
        return;
    }
    size_t index = 0;
    if (count_matches(reader->project, catalog_language(catalog), false, &index) > 0) {
        report_error(context, path.where,
                     "the project has the language %s already; correct the catalog's 'Language:' "
                     "header, or list it once",
                     quote(context, catalog_language(catalog)));
        return;
    }
    VECTOR_PUSH(context, &reader->project->catalogs, catalog);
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
    }
    for (size_t i = 0; i < paths.count && paths.count <= MOST_CATALOGS; i++) {
        add_catalog(reader, paths.items[i]);
    }
    if (project->language == NULL) {
        size_t index = 0;
        const bool is_taken = count_matches(project, USUAL_LANGUAGE, false, &index) > 0;
        project->language = is_taken ? "source" : USUAL_LANGUAGE;
    }
}
