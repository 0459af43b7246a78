#pragma once

#include "schedule/branch_and_bound.h"

namespace chalkplan::schedule {

inline Outcome solveExact(const Instance& instance, Run& run) {
  return solveByBranchAndBound(instance, run);
}

}  // namespace chalkplan::schedule
