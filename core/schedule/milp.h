#pragma once

#include "schedule/outcome.h"

namespace chalkplan::schedule {

/// The time-indexed model on GLPK, within the horizon of a priority rule's plan.
Outcome solveByMilp(const Instance& instance, Run& run);

/// The same model's size and, if asked, its LP file.
Value describeFormulation(const Instance& instance, bool withText);

}  // namespace chalkplan::schedule
