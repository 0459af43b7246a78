#include "lp/coarse_search.h"

namespace chalkplan::lp {

MipResult solveAndCutOff(Model& built, const CoarseRows& rows, Run& run,
                         const std::function<void(const MipResult&, double nodes)>& take,
                         const std::function<bool()>& isProved) {
  double earlierNodes = 0;
  const auto relay = [&](const MipResult& update) { take(update, earlierNodes + update.nodes); };
  MipResult found;
  do {
    Solver solver(built);
    found = solveMip(solver, run, relay);
    relay(found);
    earlierNodes += found.nodes;
  } while (found.status == Status::Optimal && found.values && !isProved() &&
           rows.cutOff(*found.values, built));
  return found;
}

}  // namespace chalkplan::lp
