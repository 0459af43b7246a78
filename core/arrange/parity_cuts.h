// Finds blossoms, combs and their kin as zero-half cuts (Caprara and Fischetti). If rows add up
// to even coefficients and an odd limit, halving and rounding gains 1/2, so the sum is a violated
// cut when the rows' slacks come to less than 1. Gaussian elimination modulo 2, taking the rows
// in order of slack, finds such sums. They are valid whatever it finds: see cut.h.
#pragma once

#include <vector>

#include "arrange/cut.h"

namespace chalkplan::arrange {

/// Candidates built from the degree rows, the pairs' bounds and the subtour rows of `sets`.
std::vector<Cut> findParityCuts(const Point& point, const std::vector<NodeSet>& sets);

}  // namespace chalkplan::arrange
