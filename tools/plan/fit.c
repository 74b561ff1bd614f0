#include "plan/fit.h"

#include <string.h>

#include "plan/budget.h"

// A stretch of a message: text, a placeholder, or a line end.
typedef struct {
    size_t offset;
    size_t cells;         // of a placeholder
    size_t end_character; // its characters are those since the stretch before
    bool ends_line;
} Stretch;

typedef struct {
    Context *context;
    Mapper *mapper;
    const SourceText *source;
    SourceText unmapped; // the same, without the anchors that the mapper has passed
    Characters characters;
    VECTOR(Stretch) stretches;
} Layout;

static void add_stretch(Layout *layout, Stretch stretch) {
    stretch.end_character = layout->characters.count;
    VECTOR_PUSH(layout->context, &layout->stretches, stretch);
}

static void map(Layout *layout, size_t offset, size_t length) {
    SourceText *text = &layout->unmapped;
    while (text->anchors.count > 1 && text->anchors.items[1].offset <= offset) {
        text->anchors.items++;
        text->anchors.count--;
    }
    mapper_map(layout->mapper, text, offset, length, &layout->characters);
}

static void add_text(Layout *layout, size_t offset, size_t end) {
    while (offset < end) {
        const Span rest = {layout->source->text + offset, end - offset};
        const size_t length = span_head(rest, strcspn(rest.data, "\r\n")).length;
        if (length > 0) {
            map(layout, offset, length);
        }
        add_stretch(layout,
                    (Stretch){.offset = offset + length, .ends_line = length < rest.length});
        offset += length + 1;
    }
}

static void add_message(Layout *layout, FormatKind format) {
    const char *text = layout->source->text;
    Placeholders found = {0};
    placeholders_find(layout->context, text, format, &found);
    size_t offset = 0;
    for (size_t i = 0; i < found.count; i++) {
        const Placeholder *placeholder = &found.items[i];
        const size_t start = (size_t)(placeholder->text.data - text);
        if (placeholder->kind == PLACEHOLDER_CONVERSION ||
            placeholder->kind == PLACEHOLDER_BRACES) {
            add_text(layout, offset, start);
            add_stretch(layout, (Stretch){.offset = start, .cells = placeholder->cells});
        } else {
            add_text(layout, offset, start + 1);
        }
        offset = start + placeholder->text.length;
    }
    add_text(layout, offset, strlen(text));
    add_stretch(layout, (Stretch){.ends_line = true});
    context_free(layout->context, found.items);
}

static void check_widths(const Layout *layout, size_t width) {
    size_t cells = 0;
    size_t next = 0;
    Location overflow = NOWHERE; // of the first thing that does not fit
    for (size_t i = 0; i < layout->stretches.count; i++) {
        const Stretch *stretch = &layout->stretches.items[i];
        for (; next < stretch->end_character; next++) {
            overflow = cells <= width ? layout->characters.items[next].where : overflow;
            cells += layout->characters.items[next].cell_count;
        }
        if (cells <= width && cells + stretch->cells > width) {
            overflow = source_text_at(layout->source, stretch->offset);
        }
        cells += stretch->cells;
        if (stretch->ends_line && cells > width) {
            report(layout->context, SEVERITY_ERROR, "too-wide", overflow,
                   "the line takes %zu cells, and there is room for %zu; shorten it by %zu", cells,
                   width, cells - width);
        }
        cells = stretch->ends_line ? 0 : cells;
    }
}

void fit_check(Context *context, const Room *room, const SourceText *text, FormatKind format) {
    Layout layout = {.context = context, .mapper = room->mapper, .source = text, .unmapped = *text};
    layout.characters.items = vector_reserve(context, NULL, utf8_length(span_of(text->text)),
                                             &layout.characters.capacity, sizeof(Character));
    add_message(&layout, format == FORMAT_UNSTATED ? FORMAT_NONE : format);
    // Substitutes change the width, so the slots are settled first.
    const Budget budget = {.free_slots = room->slots, .subject = "the translation"};
    budget_fit(room->mapper, &budget, layout.characters.items, layout.characters.count);
    check_widths(&layout, room->width);
    context_free(context, layout.characters.items);
    context_free(context, layout.stretches.items);
}
