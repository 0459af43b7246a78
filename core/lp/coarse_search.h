// Branch and bound on a model with coarse rows: solve, cut off a solution that fits only by
// rounding, and solve again.
#pragma once

#include <functional>

#include "lp/coarse_rows.h"
#include "lp/mip.h"

namespace chalkplan::lp {

/// Times are coefficients, and beside larger ones GLPK's tolerances no longer tell two steps apart.
inline constexpr int largestCoefficient = 20'000;

/// `take` hears of each update and of each round's result, with the nodes of all rounds so far.
/// Returns the last round's result: the first after which `isProved` or nothing is to be cut off.
MipResult solveAndCutOff(Model& built, const CoarseRows& rows, Run& run,
                         const std::function<void(const MipResult&, double nodes)>& take,
                         const std::function<bool()>& isProved);

}  // namespace chalkplan::lp
