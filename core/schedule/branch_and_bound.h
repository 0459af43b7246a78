#pragma once

#include "schedule/outcome.h"

namespace chalkplan::schedule {

/// The textbook precedence tree. Refuses large instances, and links other than finish-to-start
/// with a lag of 0 or more.
Outcome solveByBranchAndBound(const Instance& instance, Run& run);

}  // namespace chalkplan::schedule
