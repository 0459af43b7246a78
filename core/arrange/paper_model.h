// Hatefi and Razavi's integer model: a yes-or-no variable for each pair, at most two neighbours an
// activity, and fewer than |B| pairs within a set B. Its solutions are the linear forests.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "arrange/incumbent.h"
#include "arrange/weights.h"
#include "lp/solver.h"

namespace chalkplan::arrange {

/// The variables, the degree rows and a row for each join.
lp::Model degreeModel(const Instance& instance, const Weights& weights);

/// The row that forbids a cycle through exactly these activities.
lp::Row cycleRow(const std::vector<int>& activities);

/// Every set of three or more activities.
std::vector<std::vector<int>> everySubset(int size);

int pairCount(int size);
/// Rounded beyond 2^53, and the largest double where it would overflow.
double fullRowCount(const Instance& instance);
/// The same for a sentence, as a power of ten where it is long.
std::string describeFullRowCount(const Instance& instance);

/// The model in GLPK's hands.
class PaperSolver {
 public:
  PaperSolver(const Instance& instance, const Weights& weights, Incumbent& best);

  void forbid(const std::vector<int>& activities) { solver_.addRow(cycleRow(activities)); }

  /// The pairs of an optimal solution, each with the value 1; nothing if the run stops first.
  /// The incumbent gets every bound, and every solution with its cycles broken.
  std::optional<std::vector<Link>> solve(Run& run);

 private:
  std::vector<Link> chosenPairs(const std::vector<double>& values) const;
  void offer(std::vector<Link> pairs);

  const Instance& instance_;
  const Weights& weights_;
  Incumbent& best_;
  lp::Solver solver_;
  double scale_ = 1;
};

}  // namespace chalkplan::arrange
