#pragma once

#include "check/verdict.h"
#include "schedule/instance.h"

namespace chalkplan::schedule {

/// The plan that result rows describe. An activity without a row is a violation and starts at 0.
Plan readRows(const Instance& instance, const Field& rows, Verdict& verdict);

Verdict checkPlan(const Instance& instance, const Field& rows);

Verdict judgePlan(const Instance& instance, const Plan& plan);

/// For plans whose length leaves the core without their rows. Throws std::logic_error.
void requireFeasible(const Instance& instance, const Plan& plan);

}  // namespace chalkplan::schedule
