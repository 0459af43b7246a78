// The two places where a problem plugs its own reasoning into the solver.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "engine/literal.h"

namespace chalkplan::engine {

class Solver;

/// A position on the trail. "Before moment m" means after the first m bound changes.
using Moment = std::int32_t;

/// A constraint. It must fail on every full assignment that breaks it. Each reason it gives must be
/// true now and must imply the conclusion in every solution that is still wanted.
class Propagator {
 public:
  virtual ~Propagator() = default;

  /// Runs once at first, then whenever a watched bound has moved and clauses and arcs are at rest.
  /// Returns false as soon as Solver::imply, implyLazily or fail does.
  virtual bool propagate(Solver& solver) = 0;

  /// Only for users of Solver::implyLazily: appends literals that were true before `moment` and
  /// imply `lit`, which may be weaker than the literal that was implied.
  virtual void explain(const Solver& /*solver*/, Lit /*lit*/,
                       std::span<const std::int64_t> /*note*/, Moment /*moment*/,
                       std::vector<Lit>& /*reason*/) {}
};

}  // namespace chalkplan::engine
