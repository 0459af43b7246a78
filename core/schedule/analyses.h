#pragma once

#include "model/run.h"
#include "schedule/instance.h"

namespace chalkplan::schedule {

/// The plan that ignores resources, in the option `modes` or else the fastest.
Value earlyStartPlan(const Instance& instance, Run& run);

/// What the rows in the option `schedule` take from the resources; they may be a partial plan.
Value usageOfRows(const Instance& instance, Run& run);

/// The optimum against a constant capacity of the option `resource`.
Value sweepCapacity(const Instance& instance, Run& run);

}  // namespace chalkplan::schedule
