#pragma once

#include "model/problem.h"

namespace chalkplan::crew {

ProblemEntry entry();

}  // namespace chalkplan::crew
