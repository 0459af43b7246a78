#include "lp/boxed_solver.h"

#include <glpk.h>

#include <algorithm>
#include <cfloat>

namespace chalkplan::lp {
namespace {

glp_smcp dualSettings(double cutoff) {
  glp_smcp settings;
  glp_init_smcp(&settings);
  settings.msg_lev = GLP_MSG_OFF;
  settings.meth = GLP_DUALP;
  settings.obj_ll = std::max(cutoff, -DBL_MAX);
  return settings;
}

}  // namespace

Status BoxedSolver::solveDownTo(double cutoff, Run& run) {
  glp_smcp settings = dualSettings(cutoff);
  if (run.shouldStop()) return Status::Stopped;
  settings.tm_lim = static_cast<int>(std::min(run.secondsLeft() * 1000 + 1, 2e9));
  const int outcome = glp_simplex(glpk(), &settings);
  cutOff_ = outcome == GLP_EOBJLL;
  if (cutOff_ || (outcome == 0 && glp_get_status(glpk()) == GLP_OPT)) {
    return Status::Optimal;
  }
  return solve(run);
}

double BoxedSolver::probe(int column, double value, int steps, double cutoff) {
  std::vector<int> rowStates(rowCount());
  std::vector<int> columnStates(columnCount());
  for (int k = 0; k < rowStates.size(); ++k) rowStates[k] = glp_get_row_stat(glpk(), k + 1);
  for (int k = 0; k < columnStates.size(); ++k) columnStates[k] = glp_get_col_stat(glpk(), k + 1);
  const double low = glp_get_col_lb(glpk(), column + 1);
  const double high = glp_get_col_ub(glpk(), column + 1);

  setColumnBounds(column, value, value);
  glp_smcp settings = dualSettings(cutoff);
  settings.it_lim = steps;
  glp_simplex(glpk(), &settings);
  const double reached = glp_get_status(glpk()) == GLP_NOFEAS ? -infinity : objective();

  setColumnBounds(column, low, high);
  for (int k = 0; k < rowStates.size(); ++k) glp_set_row_stat(glpk(), k + 1, rowStates[k]);
  for (int k = 0; k < columnStates.size(); ++k) glp_set_col_stat(glpk(), k + 1, columnStates[k]);
  return reached;
}

bool BoxedSolver::isColumnBasic(int column) const {
  return glp_get_col_stat(glpk(), column + 1) == GLP_BS;
}

void BoxedSolver::deleteColumns(const std::vector<int>& columns) {
  if (columns.empty()) return;
  std::vector<int> numbers{0};
  for (const int column : columns) numbers.push_back(column + 1);
  glp_del_cols(glpk(), static_cast<int>(columns.size()), numbers.data());
}

}  // namespace chalkplan::lp
