#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "lp/solver.h"

namespace chalkplan::lp {

struct MipResult {
  /// Optimal, Infeasible, Stopped or Failed.
  Status status = Status::Stopped;
  /// The best integer solution, by column, if there is one.
  std::optional<std::vector<double>> values;
  double objective = 0;
  /// Proved within GLPK's tolerances. Absent until the relaxation is solved.
  std::optional<double> bound;
  int nodes = 0;
};

/// GLPK's own branch and bound. `onUpdate` hears of the relaxation and of each better solution
/// or bound.
MipResult solveMip(Solver& solver, Run& run,
                   const std::function<void(const MipResult&)>& onUpdate = {});

}  // namespace chalkplan::lp
