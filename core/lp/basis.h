// For a search that keeps a small programme and its basis with each node, and reloads them.
#pragma once

#include "lp/solver.h"

namespace chalkplan::lp {

/// Removes every row and column. What is loaded next is minimised.
void clear(Solver& solver);

void setRowBasic(Solver& solver, int row, bool basic);
void setColumnBasic(Solver& solver, int column, bool basic);
bool isColumnBasic(const Solver& solver, int column);

/// Solves a well-scaled programme of at most a few hundred rows to tight tolerances, and returns
/// whether it reached an optimum. It counts pivots and not seconds, so it cannot cycle for long.
bool solveSmall(Solver& solver, Simplex method);

}  // namespace chalkplan::lp
