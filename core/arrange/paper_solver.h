// The paper's model in the hands of GLPK's own branch and bound.
#pragma once

#include <optional>
#include <vector>

#include "arrange/incumbent.h"
#include "arrange/paper_model.h"
#include "lp/solver.h"

namespace chalkplan::arrange {

class PaperSolver {
 public:
  /// Starts without any row against cycles.
  PaperSolver(const Instance& instance, const Weights& weights, Incumbent& best, Run& run);

  void forbid(const std::vector<int>& activities) { solver_.addRow(model_.cycleRow(activities)); }

  /// The pairs of an optimal solution, each with the value 1; nothing if the run stops first.
  /// The incumbent gets every bound, and every solution with its cycles broken.
  std::optional<std::vector<Link>> solve();

 private:
  std::vector<Link> chosenPairs(const std::vector<double>& values) const;
  void offer(std::vector<Link> pairs);

  const Instance& instance_;
  const Weights& weights_;
  Incumbent& best_;
  Run& run_;
  const PaperModel model_;
  lp::Solver solver_{lp::Sense::Maximise};
  double scale_ = 1;
};

}  // namespace chalkplan::arrange
