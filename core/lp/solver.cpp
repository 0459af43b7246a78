#include "lp/solver.h"

#include <glpk.h>

#include <algorithm>

namespace chalkplan::lp {
namespace {

int boundKind(double low, double high) {
  if (low == high) return GLP_FX;
  if (low == -infinity) return high == infinity ? GLP_FR : GLP_UP;
  return high == infinity ? GLP_LO : GLP_DB;
}

/// GLPK's arrays count from 1.
struct Sparse {
  explicit Sparse(const std::vector<Term>& terms) {
    for (const Term& term : mergeTerms(terms)) {
      indices.push_back(term.index + 1);
      values.push_back(term.coefficient);
    }
  }
  int size() const { return static_cast<int>(indices.size()) - 1; }

  std::vector<int> indices{0};
  std::vector<double> values{0};
};

Status statusOf(glp_prob* problem) {
  switch (glp_get_status(problem)) {
    case GLP_OPT:
      return Status::Optimal;
    case GLP_NOFEAS:
      return Status::Infeasible;
    case GLP_UNBND:
      return Status::Unbounded;
    default:
      return Status::Failed;
  }
}

}  // namespace

Solver::Solver(Sense sense) {
  glp_set_obj_dir(glpk(), sense == Sense::Maximise ? GLP_MAX : GLP_MIN);
}

Solver::Solver(const Model& model) : Solver(model.sense) {
  for (const Column& column : model.columns) addColumn(column);
  for (const Row& row : model.rows) addRow(row);
}

int Solver::columnCount() const { return glp_get_num_cols(glpk()); }
int Solver::rowCount() const { return glp_get_num_rows(glpk()); }

int Solver::addColumn(const Column& column, const std::vector<Term>& entries) {
  const int index = glp_add_cols(glpk(), 1) - 1;
  setColumnBounds(index, column.low, column.high);
  setCost(index, column.cost);
  if (column.integer) glp_set_col_kind(glpk(), index + 1, GLP_IV);
  const Sparse sparse(entries);
  glp_set_mat_col(glpk(), index + 1, sparse.size(), sparse.indices.data(), sparse.values.data());
  return index;
}

int Solver::addRow(const Row& row) {
  const int index = glp_add_rows(glpk(), 1) - 1;
  setRowBounds(index, row.low, row.high);
  const Sparse sparse(row.terms);
  glp_set_mat_row(glpk(), index + 1, sparse.size(), sparse.indices.data(), sparse.values.data());
  return index;
}

void Solver::deleteRows(const std::vector<int>& rows) {
  if (rows.empty()) return;
  std::vector<int> numbers{0};
  for (const int row : rows) numbers.push_back(row + 1);
  glp_del_rows(glpk(), static_cast<int>(rows.size()), numbers.data());
}

void Solver::setColumnBounds(int column, double low, double high) {
  glp_set_col_bnds(glpk(), column + 1, boundKind(low, high), low, high);
}

void Solver::setRowBounds(int row, double low, double high) {
  glp_set_row_bnds(glpk(), row + 1, boundKind(low, high), low, high);
}

void Solver::setCost(int column, double cost) { glp_set_obj_coef(glpk(), column + 1, cost); }

Status Solver::solve(Run& run, Simplex method) {
  glp_smcp settings;
  glp_init_smcp(&settings);
  settings.msg_lev = GLP_MSG_OFF;
  settings.meth = method == Simplex::Dual ? GLP_DUALP : GLP_PRIMAL;
  for (int attempt = 0; attempt < 2; ++attempt) {
    if (run.shouldStop()) return Status::Stopped;
    settings.tm_lim = static_cast<int>(std::min(run.secondsLeft() * 1000 + 1, 2e9));
    const int outcome = glp_simplex(glpk(), &settings);
    if (outcome == GLP_ETMLIM) return Status::Stopped;
    if (outcome == 0 && statusOf(glpk()) != Status::Failed) return statusOf(glpk());
    glp_std_basis(glpk());
    settings.meth = GLP_PRIMAL;
  }
  return Status::Failed;
}

double Solver::objective() const { return glp_get_obj_val(glpk()); }
double Solver::value(int column) const { return glp_get_col_prim(glpk(), column + 1); }
double Solver::reducedCost(int column) const { return glp_get_col_dual(glpk(), column + 1); }
double Solver::rowValue(int row) const { return glp_get_row_prim(glpk(), row + 1); }
double Solver::rowDual(int row) const { return glp_get_row_dual(glpk(), row + 1); }
bool Solver::isRowBasic(int row) const { return glp_get_row_stat(glpk(), row + 1) == GLP_BS; }
int Solver::iterations() const { return glp_get_it_cnt(glpk()); }

}  // namespace chalkplan::lp
