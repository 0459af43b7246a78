// The instance as a model for the clause-learning engine, which covers the whole format. The model
// admits exactly the plans that end by the incumbent's ceiling, so running out of them is a proof.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "engine/task.h"
#include "schedule/exact/incumbent.h"
#include "schedule/exact/rows.h"
#include "schedule/windows.h"

namespace chalkplan::schedule::exact {

class ClauseSearch {
 public:
  ClauseSearch(const Reduction& reduction, const Windows& windows, std::span<const Row> rows,
               Incumbent& incumbent);

  /// Looks for a better plan for about `work` units, and returns early with one.
  void improve(std::int64_t work) { search(work, incumbent_.ceiling()); }
  /// Tries for about `work` units to refute the makespans just above the bound.
  void raiseBound(std::int64_t work);

  void addRow(const Row& row);

  std::int64_t work() const { return solver_.work(); }
  std::int64_t conflicts() const { return solver_.conflicts(); }

 private:
  void addTasks(const Windows& windows);
  void addLinks();
  void addOrderings();
  void followIncumbent();
  engine::Verdict search(std::int64_t work, Time deadline);
  void offerSolution();

  const Reduction& reduction_;
  const Instance& instance_;
  Incumbent& incumbent_;
  engine::Solver solver_;
  engine::Int makespan_;
  std::vector<engine::Task> tasks_;
  /// The literal holds when `first` ends before `second` starts; otherwise it is the other way.
  struct Ordering {
    engine::Lit lit;
    int first, second;
  };
  std::vector<Ordering> orderings_;
  Time followed_ = -1;
  Time stride_ = 1;
};

}  // namespace chalkplan::schedule::exact
