#include "schedule/outcome.h"

#include <numeric>

#include "check/usage.h"
#include "schedule/critical_path.h"
#include "schedule/mode_choice.h"
#include "schedule/windows.h"

namespace chalkplan::schedule {
namespace {

std::vector<int> everyActivity(const Instance& instance) {
  std::vector<int> activities(instance.size());
  std::iota(activities.begin(), activities.end(), 0);
  return activities;
}

Value describeRows(const Instance& instance, const Plan& plan, const std::vector<int>& activities) {
  return Value::list(
      activities, [&](int i) { return describeRow(instance, i, plan.modes[i], plan.starts[i]); });
}

/// A bound with its cause, where that is one which a class can check by hand.
std::string explained(const Instance& instance, Time bound) {
  const Windows windows(instance);
  const bool simple = bound == simpleBound(instance, windows);
  return instance.grid.format(bound) + (simple ? ", " + simpleBoundCause(instance, windows) : "");
}

}  // namespace

std::string_view statusOf(const Instance& instance, const Outcome& outcome) {
  if (!outcome.plan) return outcome.infeasibleReason.empty() ? "unknown" : "infeasible";
  return outcome.bound >= makespan(instance, *outcome.plan) ? "optimal" : "feasible";
}

Value report(const Instance& instance, const Outcome& outcome) {
  const std::string_view status = statusOf(instance, outcome);
  Value result = Value::object({{"status", status}});
  if (outcome.plan) {
    result.set("objective", instance.grid.toPeriods(makespan(instance, *outcome.plan)));
  }
  if (status == "infeasible") {
    result.set("reason", outcome.infeasibleReason);
  } else {
    result.set("bound", instance.grid.toPeriods(outcome.bound));
  }
  if (outcome.plan) result.merge(describePlan(instance, *outcome.plan));
  const CriticalPath path(instance, outcome.plan ? outcome.plan->modes : fastestModes(instance));
  result.set("criticalPath", describeCriticalPath(instance, path));
  result.set("stepsPerPeriod", instance.grid.stepsPerPeriod());
  result.set("stats", outcome.stats);
  return result;
}

Value describeRow(const Instance& instance, int activity, int mode, Time start) {
  return Value::object(
      {{"id", instance.ids[activity]},
       {"start", instance.grid.toPeriods(start)},
       {"finish", instance.grid.toPeriods(start + instance.mode(activity, mode).duration)},
       {"mode", mode + 1}});
}

Value describePart(const Instance& instance, const Plan& plan, const std::vector<int>& activities,
                   Time end) {
  std::vector<Booking> bookings;
  bookings.reserve(activities.size());
  for (const int i : activities) {
    bookings.push_back({instance.ids[i], &instance.mode(i, plan.modes[i]), plan.starts[i]});
  }
  Value result;
  result.set("schedule", describeRows(instance, plan, activities));
  result.merge(describeUsage(bookings, instance.resources, instance.grid, end));
  return result;
}

Value describePlan(const Instance& instance, const Plan& plan) {
  return describePart(instance, plan, everyActivity(instance), 0);
}

void tracePlan(const Instance& instance, const Plan& plan, Time bound, Run& run,
               std::string_view whyOptimal) {
  run.step([&] {
    const Time length = makespan(instance, plan);
    const std::string verdict =
        bound >= length
            ? ", " + std::string(whyOptimal) + ", so it is optimal."
            : ", which may not be the shortest: the bound is " + explained(instance, bound) + ".";
    return Value::object(
        {{"text", "Found a plan of length " + instance.grid.format(length) + verdict},
         {"kind", "improve"},
         {"objective", instance.grid.toPeriods(length)},
         {"bound", instance.grid.toPeriods(bound)},
         {"schedule", describeRows(instance, plan, everyActivity(instance))}});
  });
}

void traceBound(const Instance& instance, Time bound, Run& run) {
  run.step([&] {
    return Value::object(
        {{"text", "Proved that no plan is shorter than " + explained(instance, bound) + "."},
         {"kind", "improve"},
         {"bound", instance.grid.toPeriods(bound)}});
  });
}

void traceNote(const std::string& text, Run& run) {
  run.step([&] { return Value::object({{"text", text}, {"kind", "note"}}); });
}

}  // namespace chalkplan::schedule
