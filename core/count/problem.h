#pragma once

#include "model/problem.h"

namespace chalkplan::count {

ProblemEntry entry();

}  // namespace chalkplan::count
