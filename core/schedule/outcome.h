#pragma once

#include <optional>
#include <string>
#include <vector>

#include "model/run.h"
#include "schedule/instance.h"

namespace chalkplan::schedule {

/// What a method knows so far. The status follows from it.
struct Outcome {
  std::optional<Plan> plan;
  /// No plan is shorter.
  Time bound = 0;
  /// Not empty once it is proved that there is no plan.
  std::string infeasibleReason;
  Value stats = Value::object();
};

std::string_view statusOf(const Instance& instance, const Outcome& outcome);
/// The result, with all that the views need.
Value report(const Instance& instance, const Outcome& outcome);

Value describeRow(const Instance& instance, int activity, int mode, Time start);
/// `{schedule, profiles, budgets}`.
Value describePlan(const Instance& instance, const Plan& plan);
/// The same for some activities, with the profiles running at least to `end`.
Value describePart(const Instance& instance, const Plan& plan, const std::vector<int>& activities,
                   Time end);

/// The steps of a method that shows only its plans and bounds.
void tracePlan(const Instance& instance, const Plan& plan, Time bound, Run& run,
               std::string_view whyOptimal = "which meets the bound");
void traceBound(const Instance& instance, Time bound, Run& run);
void traceNote(const std::string& text, Run& run);

}  // namespace chalkplan::schedule
