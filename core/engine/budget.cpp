#include "engine/budget.h"

#include <algorithm>
#include <array>
#include <utility>

namespace chalkplan::engine {
namespace {

class Budget final : public Propagator {
 public:
  Budget(std::vector<Ladder> terms, std::int64_t limit, std::int64_t rate, Int extent)
      : terms_(std::move(terms)),
        least_(terms_.size()),
        limit_(limit),
        rate_(rate),
        extent_(extent) {}

  bool propagate(Solver& solver) override {
    std::int64_t excess = -limit_;
    for (std::size_t term = 0; term < terms_.size(); ++term)
      excess += least_[term] = terms_[term].min(solver);
    solver.spend(static_cast<std::int64_t>(terms_.size()));
    const std::int64_t slack = rate_ * solver.max(extent_) - excess;
    if (slack < 0)
      return solver.implyLazily(extent_.atLeast(solver.max(extent_) + 1),
                                std::array{noTerm, noTerm});
    if (excess > rate_ * solver.min(extent_)) {
      const std::int64_t needed = solver.max(extent_) - slack / rate_;
      if (!solver.implyLazily(extent_.atLeast(needed), std::array{noTerm, noTerm})) return false;
    }
    for (std::size_t term = 0; term < terms_.size(); ++term) {
      if (terms_[term].top() - least_[term] <= slack) continue;
      const Ladder::Rung* rung = terms_[term].rungs.data();
      while (rung->value - least_[term] <= slack) ++rung;
      if (!solver.implyLazily(~rung->reached,
                              std::array{static_cast<std::int64_t>(term), rung->value}))
        return false;
    }
    return true;
  }

  /// The note is the term and the value that it cannot reach, or noTerm for a bound on the extent.
  void explain(const Solver& solver, Lit lit, std::span<const std::int64_t> note, Moment moment,
               std::vector<Lit>& reason) override {
    std::int64_t extent = lit - extent_.nonNegative - 1;
    std::int64_t spent = 0;
    if (note[0] != noTerm) {
      extent = -solver.minBefore(-extent_, moment);
      reason.push_back(extent_.atMost(extent));
      spent = note[1];
    }
    raised_.clear();
    for (std::size_t term = 0; term < terms_.size(); ++term) {
      if (static_cast<std::int64_t>(term) == note[0]) continue;
      const Ladder& ladder = terms_[term];
      const std::size_t count = ladder.reachedBefore(solver, moment);
      spent += ladder.valueAt(count);
      if (count == 0) continue;
      const Lit reached = ladder.rungs[count - 1].reached;
      raised_.push_back({solver.isBlamed(reached) ? -1 : solver.momentOf(reached), term, count});
    }
    // What is spent beyond the least violation excuses the newest literals.
    std::int64_t slack = spent - (limit_ + rate_ * extent + 1);
    std::sort(raised_.begin(), raised_.end(), [](const Raised& a, const Raised& b) {
      return a.since != b.since ? a.since > b.since : a.term < b.term;
    });
    for (const Raised& raised : raised_)
      slack = terms_[raised.term].explain(raised.count, slack, reason);
  }

 private:
  static constexpr std::int64_t noTerm = -1;

  struct Raised {
    Moment since;
    std::size_t term, count;
  };

  std::vector<Ladder> terms_;
  std::vector<std::int64_t> least_;
  std::int64_t limit_, rate_;
  Int extent_;
  std::vector<Raised> raised_;
};

}  // namespace

void addBudget(Solver& solver, std::vector<Ladder> terms, std::int64_t limit, std::int64_t rate,
               Int extent) {
  std::vector<Int> watched{-extent};
  for (const Ladder& term : terms) {
    if (term.rungs.empty()) limit -= term.base;
    for (const Ladder::Rung& rung : term.rungs) watched.push_back(Int{rung.reached});
  }
  std::erase_if(terms, [](const Ladder& term) { return term.rungs.empty(); });
  solver.addPropagator(std::make_unique<Budget>(std::move(terms), limit, rate, extent), watched);
}

}  // namespace chalkplan::engine
