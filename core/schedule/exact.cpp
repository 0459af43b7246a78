#include "schedule/exact.h"

#include "schedule/diagnosis.h"
#include "schedule/exact/searches.h"

namespace chalkplan::schedule {

Outcome solveExact(const Instance& instance, Run& run) {
  Outcome refusal;
  refusal.infeasibleReason = obviousFault(instance);
  if (!refusal.infeasibleReason.empty()) return refusal;
  const exact::Reduction reduction(instance, run);
  if (!reduction.affordable) {
    refusal.infeasibleReason = exhaustedReason(instance);
    return refusal;
  }
  exact::Incumbent incumbent(instance, reduction, run);
  exact::Searches searches(reduction, incumbent, run.seed());
  const auto current = [&] {
    Outcome outcome = incumbent.outcome();
    outcome.stats = searches.stats();
    return outcome;
  };
  const auto reporting = run.reportWith([&] { return report(instance, current()); });
  searches.run();
  return current();
}

}  // namespace chalkplan::schedule
