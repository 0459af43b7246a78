#pragma once

#include "check/verdict.h"
#include "model/time_grid.h"

namespace chalkplan {

/// The `start` of a plan's row, in steps. A start off the grid is a violation, and so is a
/// `finish`, where the row gives one, that does not follow `duration` later.
Time readStart(const Field& row, Time duration, const TimeGrid& grid, Verdict& verdict);

}  // namespace chalkplan
