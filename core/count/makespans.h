// What the lists are worth as schedules.
#pragma once

#include "model/run.h"
#include "schedule/instance.h"

namespace chalkplan::count {

/// The makespans of all lists, or of a uniform sample where there are too many.
Value analyseMakespans(const schedule::Instance& instance, Run& run);

}  // namespace chalkplan::count
