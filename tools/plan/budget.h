// Whether characters that are shown together fit the slots, and which give way if not.
#ifndef CGFORGE_PLAN_BUDGET_H
#define CGFORGE_PLAN_BUDGET_H

#include "plan/contest.h"

// Afterwards the characters need no more than the free slots, equal dots sharing one: a lossy
// mapper has put in substitutes. Otherwise the error lists those that compete, and stands at the
// first that finds no slot. Warns of every substitute among the characters.
bool budget_fit(Mapper *mapper, const Budget *budget, Character *characters, size_t count);

#endif
