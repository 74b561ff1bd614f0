#include "plan/script.h"

#include "plan/translate.h"

Script script_of_text(Context *context, const SourceText *text) {
    Wording wording = {.language = NULL};
    Location where = text->where;
    Span rest = span_of(text->text);
    for (Span line; span_take_line(&rest, &line); where.line++) {
        SourceText *source = CONTEXT_NEW(context, SourceText, 1);
        *source = source_text(span_copy(context, line), where);
        Passage passage = {.source = source};
        VECTOR_PUSH(context, &passage.pieces, (Piece){PIECE_TEXT, .length = line.length});
        VECTOR_PUSH(context, &wording.strings, passage);
    }
    Script script = {.project = CONTEXT_NEW(context, Project, 1)};
    VECTOR_PUSH(context, &script.wordings, wording);
    return script;
}

static Passage read_passage(Context *context, const Project *project, const Catalog *catalog,
                            const SourceText *source, const char *msgctxt) {
    Passage passage = {
        .source = catalog != NULL ? translate(context, catalog, source, msgctxt) : source,
    };
    markup_parse(context, passage.source, &passage.pieces);
    for (size_t i = 0; i < passage.pieces.count; i++) {
        const Piece *piece = &passage.pieces.items[i];
        size_t index = 0;
        if (piece->kind == PIECE_GLYPH && !map_find(&project->glyph_indices, piece->name, &index)) {
            report_error(context, source_text_at(passage.source, piece->offset),
                         "unknown glyph %s; add it under 'glyphs'",
                         quote_span(context, piece->name));
        }
    }
    return passage;
}

static Wording read_wording(Context *context, const Project *project, const Catalog *catalog) {
    Wording wording = {
        .language = catalog != NULL ? catalog_language(catalog) : project->language,
    };
    for (size_t i = 0; i < project->strings.count; i++) {
        const ProjectString *string = &project->strings.items[i];
        VECTOR_PUSH(context, &wording.strings,
                    read_passage(context, project, catalog, &string->text, string->context));
    }
    for (size_t i = 0; i < project->screens.count; i++) {
        const ProjectScreen *screen = &project->screens.items[i];
        for (size_t j = 0; j < screen->rows.count; j++) {
            const SourceText *row = &screen->rows.items[j];
            VECTOR_PUSH(context, &wording.rows,
                        read_passage(context, project, catalog, row, screen->name.text));
        }
    }
    return wording;
}

bool script_of_project(Context *context, const Project *project, Script *script) {
    const size_t errors_before = context->error_count;
    *script = (Script){.project = project, .fonts = project->fonts};
    VECTOR_PUSH(context, &script->wordings, read_wording(context, project, NULL));
    // A fault in the project's own text would come again with each language that lacks it.
    const bool is_sound = context->error_count == errors_before;
    for (size_t i = 0; is_sound && i < project->catalogs.count; i++) {
        VECTOR_PUSH(context, &script->wordings,
                    read_wording(context, project, project->catalogs.items[i]));
    }
    return context->error_count == errors_before;
}
