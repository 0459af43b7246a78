#include "schedule/exact/clause_search.h"

#include <algorithm>
#include <utility>

#include "engine/budget.h"
#include "engine/timetable.h"

namespace chalkplan::schedule::exact {
namespace {

using engine::Lit;
using engine::Verdict;

/// Whether two activities together overload a resource in all their modes. Every mode fits by
/// itself, so neither of them is then ever a milestone.
bool alwaysClash(const Reduction& reduction, int first, int second) {
  for (const Mode& one : reduction.instance.activities[first].modes) {
    for (const Mode& other : reduction.instance.activities[second].modes) {
      const auto overloads = [&](const Use& use) {
        const Resource& resource = reduction.instance.resources[use.resource];
        return resource.renewable &&
               use.amount + other.use(use.resource) > reduction.peaks[use.resource];
      };
      if (std::none_of(one.uses.begin(), one.uses.end(), overloads)) return false;
    }
  }
  return true;
}

}  // namespace

ClauseSearch::ClauseSearch(const Reduction& reduction, const Windows& windows,
                           std::span<const Row> rows, Incumbent& incumbent)
    : reduction_(reduction),
      instance_(reduction.instance),
      incumbent_(incumbent),
      solver_([&incumbent] { return incumbent.finished(); },
              std::clamp(100'000 / instance_.size(), 16, 256)),
      makespan_(solver_.newInt(incumbent.bound(), incumbent.ceiling())) {
  addTasks(windows);
  // Once stopped, the solver only pauses, so the model may stay unfinished.
  if (solver_.stopRequested()) return;
  addLinks();
  for (const int budget : reduction.budgets) {
    if (solver_.stopRequested()) return;
    engine::addNonRenewable(solver_, tasks_, budget, instance_.resources[budget].capacity[0]);
  }
  for (const Row& row : rows) {
    if (!solver_.stopRequested()) addRow(row);
  }
  if (instance_.size() <= 130 && reduction.optionCount() <= 500) addOrderings();
  engine::addRenewables(solver_, tasks_, reduction.renewables);
}

void ClauseSearch::addTasks(const Windows& windows) {
  for (int activity = 0; activity < instance_.size(); ++activity) {
    if (activity % 64 == 63 && solver_.stopRequested()) return;
    const std::vector<Mode>& modes = instance_.activities[activity].modes;
    const std::vector<Lit> choices = engine::newChoice(solver_, modes.size());
    std::vector<engine::TaskMode> taskModes;
    for (const Mode& mode : modes) {
      taskModes.push_back({choices[taskModes.size()], mode.duration, {}});
      for (const Use& use : mode.uses)
        taskModes.back().demands.push_back({use.resource, use.amount});
    }
    tasks_.push_back(engine::addTask(solver_, std::move(taskModes), windows.earlyStart[activity],
                                     incumbent_.ceiling() - windows.finishTail[activity]));
  }
}

void ClauseSearch::addLinks() {
  std::vector<bool> outlasted(tasks_.size());
  for (const int to : instance_.order) {
    for (const auto& [from, type, lag] : instance_.activities[to].after) {
      solver_.addArc(leavesFinish(type) ? tasks_[from].end : tasks_[from].start, lag,
                     entersFinish(type) ? tasks_[to].end : tasks_[to].start);
      if (leavesFinish(type) && lag >= 0) outlasted[from] = true;
    }
  }
  for (std::size_t activity = 0; activity < tasks_.size(); ++activity) {
    if (!outlasted[activity]) solver_.addArc(tasks_[activity].end, 0, makespan_);
  }
}

void ClauseSearch::addRow(const Row& row) {
  // Without modes a row says no more than its bound.
  if (!reduction_.hasModes()) return;
  std::vector<engine::Ladder> terms;
  for (int activity = 0; activity < instance_.size(); ++activity) {
    const std::vector<engine::TaskMode>& modes = tasks_[activity].modes;
    terms.push_back(engine::ladderOf(solver_, modes, [&](const engine::TaskMode& mode) {
      return row.load[reduction_.option(activity, static_cast<int>(&mode - modes.data()))];
    }));
  }
  engine::addBudget(solver_, std::move(terms), row.limit, std::max<std::int64_t>(row.rate, 1),
                    row.rate > 0 ? makespan_ : engine::zero);
}

// Two activities that clash run one after the other. Clauses about that order hold at every time.
void ClauseSearch::addOrderings() {
  const Closure closure(instance_.graph);
  for (int first = 0; first < instance_.size(); ++first) {
    for (int second = 0; second < first; ++second) {
      if (closure.ordered(first, second) || !alwaysClash(reduction_, first, second)) continue;
      const Lit lit = solver_.newBool();
      solver_.addArc(tasks_[first].end, 0, tasks_[second].start, lit);
      solver_.addArc(tasks_[second].end, 0, tasks_[first].start, ~lit);
      orderings_.push_back({lit, first, second});
    }
  }
}

// Demands a better plan than the incumbent's, and leans every decision toward that plan.
void ClauseSearch::followIncumbent() {
  if (std::exchange(followed_, incumbent_.ceiling()) == incumbent_.ceiling()) return;
  solver_.addClause({makespan_.atMost(incumbent_.ceiling())});
  solver_.prefer(makespan_, incumbent_.ceiling());
  if (!incumbent_.plan()) return;
  const Plan& plan = *incumbent_.plan();
  for (std::size_t activity = 0; activity < tasks_.size(); ++activity) {
    const engine::Task& task = tasks_[activity];
    const engine::TaskMode& chosen = task.modes[plan.modes[activity]];
    solver_.prefer(task.start, plan.starts[activity]);
    solver_.prefer(task.end, plan.starts[activity] + chosen.duration);
    for (const engine::TaskMode& mode : task.modes) {
      solver_.prefer(&mode == &chosen ? mode.chosen : ~mode.chosen);
    }
  }
  for (const auto& [lit, first, second] : orderings_) {
    solver_.prefer(plan.starts[first] < plan.starts[second] ? lit : ~lit);
  }
}

Verdict ClauseSearch::search(std::int64_t work, Time deadline) {
  followIncumbent();
  const Lit inTime = makespan_.atMost(deadline);
  const Verdict verdict = solver_.search(work, {&inTime, 1});
  if (verdict == Verdict::found) {
    offerSolution();
  } else if (verdict == Verdict::impossible) {
    incumbent_.close();
  } else {
    incumbent_.raise(verdict == Verdict::refuted ? deadline + 1 : solver_.min(makespan_));
  }
  return verdict;
}

void ClauseSearch::offerSolution() {
  Plan plan;
  for (const engine::Task& task : tasks_) {
    plan.starts.push_back(solver_.min(task.start));
    plan.modes.push_back(task.chosenMode(solver_));
  }
  solver_.preferSolution();
  incumbent_.offer(plan);
}

// The stride doubles with each refutation and shrinks after a failure, so the number of attempts
// does not grow with the size of the durations.
void ClauseSearch::raiseBound(std::int64_t work) {
  const std::int64_t deadline = solver_.work() + work;
  while (solver_.work() < deadline && !incumbent_.settled()) {
    const Time gap = incumbent_.ceiling() - incumbent_.bound();
    stride_ = std::clamp(stride_, gap / 64 + 1, gap / 4 + 1);
    if (search(deadline - solver_.work(), incumbent_.bound() + stride_ - 1) != Verdict::refuted) {
      stride_ /= 4;
      return;
    }
    stride_ *= 2;
  }
}

}  // namespace chalkplan::schedule::exact
