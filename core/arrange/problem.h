#pragma once

#include "model/problem.h"

namespace chalkplan::arrange {

ProblemEntry entry();

}  // namespace chalkplan::arrange
