#pragma once

#include "model/problem.h"

namespace chalkplan::portfolio {

ProblemEntry entry();

}  // namespace chalkplan::portfolio
