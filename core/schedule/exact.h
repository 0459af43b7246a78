#pragma once

#include "model/run.h"
#include "schedule/outcome.h"

namespace chalkplan::schedule {

/// Improves plan and bound until they meet or the run stops. docs/engine.md explains how.
Outcome solveExact(const Instance& instance, Run& run);

}  // namespace chalkplan::schedule
