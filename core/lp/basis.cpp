#include "lp/basis.h"

#include <glpk.h>

namespace chalkplan::lp {

void clear(Solver& solver) { glp_erase_prob(solver.glpk()); }

// GLPK turns GLP_NL into whichever bound the variable has.
void setRowBasic(Solver& solver, int row, bool basic) {
  glp_set_row_stat(solver.glpk(), row + 1, basic ? GLP_BS : GLP_NL);
}

void setColumnBasic(Solver& solver, int column, bool basic) {
  glp_set_col_stat(solver.glpk(), column + 1, basic ? GLP_BS : GLP_NL);
}

bool isColumnBasic(const Solver& solver, int column) {
  return glp_get_col_stat(solver.glpk(), column + 1) == GLP_BS;
}

bool solveSmall(Solver& solver, Simplex method) {
  glp_smcp settings;
  glp_init_smcp(&settings);
  settings.msg_lev = GLP_MSG_OFF;
  settings.meth = method == Simplex::Dual ? GLP_DUALP : GLP_PRIMAL;
  settings.pricing = GLP_PT_STD;
  settings.it_lim = 200 + 5 * solver.rowCount();
  for (const double tolerance : {1e-9, 1e-8, 1e-7}) {
    settings.tol_bnd = settings.tol_dj = tolerance;
    if (glp_simplex(solver.glpk(), &settings) == 0 && glp_get_status(solver.glpk()) == GLP_OPT) {
      return true;
    }
    glp_std_basis(solver.glpk());
    settings.pricing = GLP_PT_PSE;
    settings.meth = settings.meth == GLP_PRIMAL ? GLP_DUALP : GLP_PRIMAL;
  }
  return false;
}

}  // namespace chalkplan::lp
