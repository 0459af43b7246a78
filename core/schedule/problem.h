#pragma once

#include "model/problem.h"

namespace chalkplan::schedule {

ProblemEntry entry();

}  // namespace chalkplan::schedule
