// Three searches take turns and share one incumbent. Turns are measured in counted work and never
// by the clock, so a seed gives the same plan on every machine.
#include "schedule/exact.h"

#include <algorithm>
#include <optional>

#include "schedule/diagnosis.h"
#include "schedule/exact/clause_search.h"
#include "schedule/exact/evolution.h"
#include "schedule/exact/tree_search.h"

namespace chalkplan::schedule {
namespace exact {
namespace {

constexpr std::int64_t firstTurn = 20'000;
constexpr std::int64_t longestTurn = 1'000'000'000;

/// Whether the rows and the engine's model fit the memory and can be built between two polls.
bool isModest(const Reduction& reduction) {
  const auto resources = static_cast<std::int64_t>(reduction.instance.resources.size());
  const std::int64_t choices = reduction.optionCount() - reduction.instance.size();
  return choices * (resources + 4) <= 300'000;
}

class Searches {
 public:
  Searches(const Reduction& reduction, Incumbent& incumbent, std::uint64_t seed)
      : reduction_(reduction),
        windows_(reduction.instance),
        incumbent_(incumbent),
        evolution_(reduction, windows_, incumbent, seed) {}

  void run() {
    incumbent_.raise(simpleBound(reduction_.instance, windows_));
    if (!incumbent_.settled()) evolution_.advance(firstTurn);
    if (!incumbent_.finished() && isModest(reduction_)) prepareProofs();
    for (std::int64_t turn = firstTurn; !incumbent_.finished(); turn = std::min(turn + turn / 4, longestTurn)) {
      if (tree_) take(tree_, turn, [&](std::int64_t work) { tree_->advance(work); });
      if (clauses_) {
        take(clauses_, turn, [&](std::int64_t work) { clauses_->improve(work); });
        if (!incumbent_.settled()) clauses_->raiseBound(turn * 0.15);
      }
      if (!incumbent_.finished()) evolution_.advance(turn * 0.3);
    }
  }

  Value stats() const {
    return Value::object({{"schedules", evolution_.schedules()},
                          {"conflicts", clauses_ ? clauses_->conflicts() : 0},
                          {"nodes", tree_ ? tree_->nodes() : 0}});
  }

 private:
  void prepareProofs() {
    const std::vector<Row> rows = resourceRows(reduction_, incumbent_.ceiling());
    for (const Row& row : rows) incumbent_.raise(row.bound(reduction_));
    if (incumbent_.finished()) return;
    if (std::optional<Jobs> jobs = Jobs::of(reduction_, windows_)) {
      tree_.emplace(reduction_, std::move(*jobs), rows, incumbent_);
    }
    clauses_.emplace(reduction_, windows_, rows, incumbent_);
  }

  /// Gives a search its turn, and hands each plan that it finds to the genetic search.
  template <class Search, class Step>
  void take(const Search& search, std::int64_t turn, Step step) {
    const std::int64_t deadline = search->work() + turn;
    while (search->work() < deadline && !incumbent_.finished()) {
      const Time ceiling = incumbent_.ceiling();
      step(deadline - search->work());
      if (incumbent_.ceiling() < ceiling) evolution_.adoptIncumbent();
    }
  }

  const Reduction& reduction_;
  Windows windows_;
  Incumbent& incumbent_;
  Evolution evolution_;
  std::optional<TreeSearch> tree_;
  std::optional<ClauseSearch> clauses_;
};

}  // namespace
}  // namespace exact

Outcome solveExact(const Instance& instance, Run& run) {
  Outcome outcome;
  outcome.infeasibleReason = obviousFault(instance);
  if (!outcome.infeasibleReason.empty()) return outcome;
  const exact::Reduction reduction(instance, run);
  if (!reduction.affordable) {
    outcome.infeasibleReason = exhaustedReason(instance);
    return outcome;
  }
  exact::Incumbent incumbent(instance, reduction, run);
  exact::Searches searches(reduction, incumbent, run.seed());
  const auto current = [&] {
    outcome = incumbent.outcome();
    outcome.stats = searches.stats();
    return outcome;
  };
  const auto reporting = run.reportWith([&] { return report(instance, current()); });
  searches.run();
  return current();
}

}  // namespace chalkplan::schedule
