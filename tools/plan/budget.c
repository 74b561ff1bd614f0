#include "plan/budget.h"

#include "text/normal.h"

bool budget_fit(Mapper *mapper, const Budget *budget, Character *characters, size_t count) {
    Contest contest = {.mapper = mapper};
    for (size_t i = 0; i < count; i++) {
        contest_enter(&contest, &characters[i]);
    }
    const bool fits = contest_decide(&contest, budget);
    for (size_t i = 0; fits && i < count; i++) {
        const Span before = i > 0 ? characters[i - 1].text : span_of("");
        const Span after = i + 1 < count ? characters[i + 1].text : span_of("");
        contest_apply(&contest, &characters[i], first_code_point(before), first_code_point(after));
        if (characters[i].substitute != NULL) {
            contest_report_substitute(&contest, &characters[i]);
        }
    }
    contest_clear(&contest);
    return fits;
}
