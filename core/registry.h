#pragma once

#include "model/field.h"
#include "model/problem.h"

namespace chalkplan {

/// The problem that the field names. Throws InvalidInput if there is none.
const ProblemEntry& findProblem(const Field& name);

}  // namespace chalkplan
