#include "schedule/problem.h"

#include "check/schedule.h"
#include "schedule/analyses.h"
#include "schedule/branch_and_bound.h"
#include "schedule/critical_path.h"
#include "schedule/exact.h"
#include "schedule/generator.h"
#include "schedule/leeway.h"
#include "schedule/milp.h"
#include "schedule/mode_choice.h"
#include "schedule/priority_rule.h"

namespace chalkplan::schedule {
namespace {

/// Leeway takes quadratic time, and is found after the time limit.
constexpr int mostWithLeeway = 300;

Outcome runMethod(const Instance& instance, Run& run) {
  if (run.method() == "priority-rule") return solveByPriorityRule(instance, run);
  if (run.method() == "branch-and-bound") return solveByBranchAndBound(instance, run);
  if (run.method() == "milp") return solveByMilp(instance, run);
  return solveExact(instance, run);
}

class ScheduleProblem : public Problem {
 public:
  explicit ScheduleProblem(const Field& root) : instance_(readInstance(root)) {}

  Value solve(Run& run) const override {
    if (run.tracing())
      tracePasses(instance_, CriticalPath(instance_, fastestModes(instance_)), run);
    const Outcome outcome = runMethod(instance_, run);
    Value result = report(instance_, outcome);
    if (outcome.plan && instance_.size() <= mostWithLeeway) {
      result.set("leeway", Value::list(leeway(instance_, *outcome.plan), [&](Time spare) {
                   return instance_.grid.toPeriods(spare);
                 }));
    }
    return result;
  }

  Verdict check(const Field& plan) const override { return checkPlan(instance_, plan["schedule"]); }

  Value analyse(std::string_view name, Run& run) const override {
    if (name == "early-start") return earlyStartPlan(instance_, run);
    if (name == "rules") return compareRules(instance_, run);
    if (name == "capacity") return sweepCapacity(instance_, run);
    return usageOfRows(instance_, run);
  }

  Value formulation(bool withText) const override {
    return describeFormulation(instance_, withText);
  }

 private:
  Instance instance_;
};

std::unique_ptr<Problem> read(const Field& root) { return std::make_unique<ScheduleProblem>(root); }

}  // namespace

ProblemEntry entry() {
  return {.name = "schedule",
          .methods = {"exact", "priority-rule", "branch-and-bound", "milp"},
          .analyses = {"early-start", "usage", "rules", "capacity"},
          .fields = {"activities", "resources", "stepsPerPeriod"},
          .settings = {"scheme", "rule", "list", "modes", "schedule", "end", "resource"},
          .read = read,
          .generate = generateInstance};
}

}  // namespace chalkplan::schedule
