#pragma once

#include <optional>

#include "schedule/outcome.h"

namespace chalkplan::schedule {

/// Reads the options `scheme`, and `rule` or `list`.
Outcome solveByPriorityRule(const Instance& instance, Run& run);

/// `{rules}`: the makespan of every rule under both schemes.
Value compareRules(const Instance& instance, Run& run);

/// The serial scheme with the latest-finish rule, without steps.
std::optional<Plan> quickPlan(const Instance& instance, Run& run);

}  // namespace chalkplan::schedule
