#pragma once

#include <vector>

#include "lp/solver.h"

namespace chalkplan::lp {

/// GLPK scales larger costs down to this, and its tolerances are absolute: so costs of about this
/// size are solved most precisely.
inline constexpr double largestCost = 1000;

/// A maximising programme whose columns all have two finite bounds, as in branch and cut. A basis
/// then stays dual feasible through new rows, new columns and new bounds.
class BoxedSolver : public Solver {
 public:
  BoxedSolver() : Solver(Sense::Maximise) {}

  /// As solve(), but also ends, as Optimal, once the objective has fallen below `cutoff`.
  Status solveDownTo(double cutoff, Run& run);
  bool wasCutOff() const { return cutOff_; }

  /// The objective after a few dual steps with the column fixed, or -infinity if that is
  /// infeasible. The bounds and the basis are put back; the solution is not.
  double probe(int column, double value, int steps, double cutoff);

  bool isColumnBasic(int column) const;
  /// Later columns move up. The basis stays valid if no deleted column is basic.
  void deleteColumns(const std::vector<int>& columns);

 private:
  bool cutOff_ = false;
};

}  // namespace chalkplan::lp
