// A quantity that depends on a choice, such as the duration or a demand of an activity with modes.
// It is stated as "at least v" literals, because a reason in those terms covers every mode that
// needs as much, where a reason naming one mode would have to be learned again for each.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "engine/solver.h"

namespace chalkplan::engine {

struct Ladder {
  /// `reached` holds exactly when the quantity is at least `value`.
  struct Rung {
    Lit reached;
    std::int64_t value;
  };

  std::int64_t base = 0;
  std::vector<Rung> rungs;  ///< Values rise from above `base`.

  /// The quantity that is values[i] when choices[i] holds. Exactly one choice must hold.
  static Ladder ofChoice(Solver& solver, std::span<const Lit> choices,
                         std::span<const std::int64_t> values);

  std::int64_t top() const { return rungs.empty() ? base : rungs.back().value; }
  /// The value with `count` rungs reached.
  std::int64_t valueAt(std::size_t count) const {
    return count == 0 ? base : rungs[count - 1].value;
  }

  std::int64_t min(const Solver& solver) const {
    std::int64_t value = base;
    for (const Rung& rung : rungs) value = solver.isTrue(rung.reached) ? rung.value : value;
    return value;
  }

  /// How many rungs were reached before `moment`.
  std::size_t reachedBefore(const Solver& solver, Moment moment) const {
    std::size_t count = rungs.size();
    while (count > 0 && !solver.wasTrue(rungs[count - 1].reached, moment)) --count;
    return count;
  }

  /// Appends the lowest rung that gives up at most `slack` of the value at `count` rungs, and
  /// returns the slack that is left.
  std::int64_t explain(std::size_t count, std::int64_t slack, std::vector<Lit>& reason) const {
    const std::int64_t enough = valueAt(count) - slack;
    while (count > 0 && valueAt(count - 1) >= enough) --count;
    if (count > 0) reason.push_back(rungs[count - 1].reached);
    return valueAt(count) - enough;
  }
};

/// `count` literals of which exactly one holds.
std::vector<Lit> newChoice(Solver& solver, std::size_t count);

/// Makes exactly one of `choices` hold.
void addExactlyOne(Solver& solver, std::span<const Lit> choices);

}  // namespace chalkplan::engine
