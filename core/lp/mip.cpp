#include "lp/mip.h"

#include <glpk.h>

#include <algorithm>
#include <cmath>
#include <exception>

namespace chalkplan::lp {
namespace {

/// Past this many columns, GLPK's default branching and preprocessing run too long between polls.
constexpr int wideModel = 5000;

struct Search {
  Run& run;
  const std::function<void(const MipResult&)>& onUpdate;
  MipResult result = {};
  std::exception_ptr thrown = {};

  void notify() const {
    if (onUpdate) onUpdate(result);
  }

  bool takeSolution(glp_prob* problem) {
    const int status = glp_mip_status(problem);
    if (status != GLP_FEAS && status != GLP_OPT) return false;
    if (result.values && result.objective == glp_mip_obj_val(problem)) return false;
    std::vector<double>& values = result.values.emplace(glp_get_num_cols(problem));
    for (int column = 0; column < static_cast<int>(values.size()); ++column) {
      values[column] = glp_mip_col_val(problem, column + 1);
    }
    result.objective = glp_mip_obj_val(problem);
    return true;
  }

  /// Between two nodes, every solution not yet seen lies below an active one.
  bool takeBound(glp_tree* tree) {
    const int best = glp_ios_best_node(tree);
    if (best == 0) return false;
    double bound = glp_ios_node_bound(tree, best);
    if (std::abs(bound) > 1e300) return false;
    const bool maximising = glp_get_obj_dir(glp_ios_get_prob(tree)) == GLP_MAX;
    if (result.values) {
      bound = maximising ? std::max(bound, result.objective) : std::min(bound, result.objective);
    }
    if (maximising ? bound >= *result.bound : bound <= *result.bound) return false;
    result.bound = bound;
    return true;
  }

  void hear(glp_tree* tree) {
    const int reason = glp_ios_reason(tree);
    if (reason == GLP_ISELECT) ++result.nodes;
    if ((reason == GLP_IBINGO && takeSolution(glp_ios_get_prob(tree))) ||
        (reason == GLP_ISELECT && takeBound(tree))) {
      notify();
    }
    if (run.shouldStop()) glp_ios_terminate(tree);
  }
};

void callback(glp_tree* tree, void* info) {
  Search& search = *static_cast<Search*>(info);
  try {
    search.hear(tree);
  } catch (...) {
    // Let GLPK leave in good order, and throw afterwards.
    search.thrown = std::current_exception();
    glp_ios_terminate(tree);
  }
}

}  // namespace

MipResult solveMip(Solver& solver, Run& run,
                   const std::function<void(const MipResult&)>& onUpdate) {
  Search search{run, onUpdate};
  MipResult& result = search.result;
  const Status relaxed = solver.solve(run);
  if (relaxed != Status::Optimal) {
    result.status = relaxed == Status::Unbounded ? Status::Failed : relaxed;
    return result;
  }
  result.bound = solver.objective();
  search.notify();

  glp_iocp settings;
  glp_init_iocp(&settings);
  settings.msg_lev = GLP_MSG_OFF;
  settings.tm_lim = static_cast<int>(std::min(run.secondsLeft() * 1000 + 1, 2e9));
  // The defaults, 1e-7 and 1e-5, lose optima and accept plans that break a rule.
  settings.tol_obj = 1e-10;
  settings.tol_int = 1e-8;
  // This heuristic's solutions skip the callback.
  settings.sr_heur = GLP_OFF;
  if (solver.columnCount() > wideModel) {
    settings.br_tech = GLP_BR_MFV;
    settings.pp_tech = GLP_PP_NONE;
  }
  settings.cb_func = callback;
  settings.cb_info = &search;
  const int outcome = glp_intopt(solver.glpk(), &settings);
  if (search.thrown) std::rethrow_exception(search.thrown);

  search.takeSolution(solver.glpk());
  if (outcome != 0) {
    result.status =
        outcome == GLP_ETMLIM || outcome == GLP_ESTOP ? Status::Stopped : Status::Failed;
  } else if (result.values) {
    result.status = Status::Optimal;
    result.bound = result.objective;
  } else {
    result.status = Status::Infeasible;
  }
  return result;
}

}  // namespace chalkplan::lp
