#include "engine/task.h"

#include <utility>

#include "engine/budget.h"

namespace chalkplan::engine {

Task addTask(Solver& solver, std::vector<TaskMode> modes, std::int64_t earliestStart,
             std::int64_t latestEnd) {
  const Ladder duration =
      ladderOf(solver, modes, [](const TaskMode& mode) { return mode.duration; });
  const Int start = solver.newInt(earliestStart, latestEnd - duration.base);
  if (duration.rungs.empty()) return {start, start + duration.base, std::move(modes)};

  const Int end = solver.newInt(earliestStart + duration.base, latestEnd);
  // Longest first, so that each bound moves once.
  for (std::size_t count = duration.rungs.size(); count > 0; --count) {
    solver.addArc(start, duration.valueAt(count), end, duration.rungs[count - 1].reached);
  }
  solver.addArc(start, duration.base, end);
  for (std::size_t count = 0; count < duration.rungs.size(); ++count) {
    solver.addArc(end, -duration.valueAt(count), start, ~duration.rungs[count].reached);
  }
  solver.addArc(end, -duration.top(), start);
  return {start, end, std::move(modes)};
}

void addNonRenewable(Solver& solver, std::span<const Task> tasks, int resource,
                     std::int64_t capacity) {
  std::vector<Ladder> terms;
  for (const Task& task : tasks) {
    terms.push_back(ladderOf(solver, task.modes,
                             [&](const TaskMode& mode) { return mode.demandFor(resource); }));
  }
  addBudget(solver, std::move(terms), capacity);
}

}  // namespace chalkplan::engine
