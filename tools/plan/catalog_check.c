#include "plan/catalog_check.h"

#include "import/plural.h"
#include "plan/agreement.h"
#include "plan/translate.h"

static bool is_plural(const Message *message) {
    return message->plural_id.text != NULL;
}

static bool has_plurals(const Catalog *catalog) {
    for (size_t i = 0; i < catalog->messages.count; i++) {
        if (is_plural(&catalog->messages.items[i])) {
            return true;
        }
    }
    return false;
}

static void check_message(Context *context, const Message *message, const PluralRule *rule,
                          Room room) {
    const bool is_done = message_check_done(context, message);
    if (is_done && is_plural(message) && message->form_count < rule->count) {
        report(context, SEVERITY_WARNING, "missing", message->where,
               "Plural-Forms asks for %zu forms; add msgstr[%zu]", rule->count,
               message->form_count);
    }
    room.width = message->width > 0 ? message->width : room.width;
    for (size_t i = 0; !message->is_fuzzy && i < message->form_count; i++) {
        const Pairing pairing = {
            .source = is_plural(message) ? message->plural_id.text : message->id.text,
            .translation = &message->forms[i],
            .format = message_format(context, message),
            .may_drop_number = is_plural(message) && !rule->serves_many[i],
        };
        if (pairing.translation->text[0] != '\0') {
            agreement_check(context, &pairing);
            fit_check(context, &room, pairing.translation, pairing.format);
        }
    }
}

void catalog_check(Context *context, const Catalog *catalog, const Room *room) {
    PluralRule rule = {0};
    if (has_plurals(catalog)) {
        plural_rule_read(context, catalog, &rule);
    }
    for (size_t i = 0; i < catalog->messages.count; i++) {
        check_message(context, &catalog->messages.items[i], &rule, *room);
    }
}
