#include "import/project.h"

#include <string.h>

#include "base/encoding.h"
#include "base/file.h"
#include "base/path.h"
#include "base/suggest.h"
#include "import/markup.h"
#include "import/project_parts.h"

enum { LARGEST_FILE_IN_MEBIBYTES = 16, LONGEST_NAME = 100 };

static const char *const keys[KEY_COUNT] = {
    [KEY_MODULE] = "module",
    [KEY_ROM] = "rom",
    [KEY_LABELS] = "labels",
    [KEY_CONTROLLER] = "controller",
    [KEY_SLOTS] = "slots",
    [KEY_DOTS] = "dots",
    [KEY_BUS] = "bus",
    [KEY_BACKPACK] = "backpack",
    [KEY_BACKLIGHT] = "backlight",
    [KEY_CURSOR] = "cursor",
    [KEY_BLINK] = "blink",
    [KEY_ENTRY] = "entry",
    [KEY_SUPPLY] = "supply",
    [KEY_CONTRAST] = "contrast",
    [KEY_SEGMENTS] = "segments",
    [KEY_TIMING] = "timing",
    [KEY_PREFIX] = "prefix",
    [KEY_LOSSY] = "lossy",
    [KEY_LANGUAGE] = "language",
    [KEY_FONTS] = "fonts",
    [KEY_GLYPHS] = "glyphs",
    [KEY_STRINGS] = "strings",
    [KEY_SCREENS] = "screens",
    [KEY_TRANSLATIONS] = "translations",
    [KEY_RUNTIME] = "runtime",
};

SourceText project_text(const ProjectReader *reader, ProjectKey key) {
    return node_text(reader->context, reader->values[key], keys[key]);
}

SourceText project_path(const ProjectReader *reader, SourceText path) {
    if (path.text == NULL) {
        return path;
    }
    return source_text(path_beside(reader->context, reader->project->path, path.text), path.where);
}

bool project_check_name(const ProjectReader *reader, const SourceText *name) {
    const Span text = span_of(name->text);
    if (markup_is_name(text) && text.length <= LONGEST_NAME) {
        return true;
    }
    report_error(reader->context, name->where,
                 "%s cannot be part of a C name; use up to %d ASCII letters, digits, '_' and '-'",
                 quote_span(reader->context, text), LONGEST_NAME);
    return false;
}

const char *project_prefix_from(Context *context, Span name) {
    Buffer words = buffer_new(context);
    bool is_parted = false;
    for (size_t i = 0; i < name.length; i++) {
        if (!ascii_is_letter(name.data[i]) && !ascii_is_digit(name.data[i])) {
            is_parted = words.length > 0;
            continue;
        }
        buffer_add_format(&words, "%s%c", is_parted ? "_" : "", name.data[i]);
        is_parted = false;
    }
    const char *prefix = buffer_text(&words);
    if (ascii_is_letter(prefix[0])) {
        return prefix;
    }
    return context_format(context, "lcd%s%s", words.length > 0 ? "_" : "", prefix);
}

bool project_check_prefix(Context *context, const SourceText *prefix) {
    const Span text = span_of(prefix->text);
    if (ascii_is_letter(prefix->text[0]) && markup_is_name(text) &&
        strchr(prefix->text, '-') == NULL && text.length <= LONGEST_NAME) {
        return true;
    }
    report_error(context, prefix->where,
                 "the prefix %s is no C name; start with a letter, and use up to %d ASCII letters, "
                 "digits and '_'",
                 quote_span(context, text), LONGEST_NAME);
    return false;
}

static void read_options(const ProjectReader *reader) {
    Project *project = reader->project;
    const SourceText prefix = project_text(reader, KEY_PREFIX);
    project->prefix = project_prefix_from(reader->context, path_stem(project->path));
    if (prefix.text != NULL && project_check_prefix(reader->context, &prefix)) {
        project->prefix = prefix.text;
    }
    const SourceText lossy = project_text(reader, KEY_LOSSY);
    if (lossy.text != NULL) {
        source_text_flag(reader->context, &lossy, "lossy", &project->is_lossy);
    }
}

static bool parse(Context *context, const char *path, Span text, bool reads_catalogs,
                  Project *project) {
    const size_t errors_before = context->error_count;
    *project = (Project){.path = path};
    const Node *root = yaml_parse(context, file_display_name(path), text);
    if (root == NULL) {
        return false;
    }
    ProjectReader reader = {context, project, root->source.where, .reads_catalogs = reads_catalogs};
    node_pick(context, root, "a project", keys, KEY_COUNT, reader.values);
    read_options(&reader);
    const bool has_display = project_read_device(&reader);
    project_read_fonts(&reader);
    project_read_glyphs(&reader);
    project_read_strings(&reader);
    project_read_screens(&reader);
    project_read_languages(&reader);
    if (has_display) {
        project_read_runtime(&reader);
    }
    project->can_be_planned = has_display && !project->lacks_a_font;
    return context->error_count == errors_before;
}

static bool load(Context *context, const char *path, bool reads_catalogs, Project *project) {
    *project = (Project){.path = path};
    Span text;
    return text_file_read(context, path, NOWHERE, LARGEST_FILE_IN_MEBIBYTES * MEBIBYTE, &text) &&
           parse(context, path, text, reads_catalogs, project);
}

bool project_parse(Context *context, const char *path, Span text, Project *project) {
    return parse(context, path, text, true, project);
}

bool project_load(Context *context, const char *path, Project *project) {
    return load(context, path, true, project);
}

bool project_load_without_catalogs(Context *context, const char *path, Project *project) {
    return load(context, path, false, project);
}

bool project_find_screen(Context *context, const Project *project, const char *name,
                         size_t *index) {
    const char **names = CONTEXT_NEW(context, const char *, project->screens.count);
    for (*index = 0; *index < project->screens.count; (*index)++) {
        names[*index] = project->screens.items[*index].name.text;
        if (strcmp(names[*index], name) == 0) {
            context_free(context, (void *)names);
            return true;
        }
    }
    report_error(context, IN_FILE(file_display_name(project->path)), "there is no screen %s%s",
                 quote(context, name), suggest(context, span_of(name), names, *index));
    return false;
}
