// GLPK's tolerances are absolute, so on rows of large or widely spread amounts it cuts off good
// plans. It gets each resource row in a coarse unit instead, with amounts and capacity rounded
// down: every plan that fits still does. One that fits only by rounding is then cut off by a row
// which says that its activities, in their modes, cannot all be there.
#pragma once

#include <vector>

#include "portfolio/time_indexed.h"

namespace chalkplan::portfolio {

class CoarseUses {
 public:
  /// Rewrites the resource rows of `built`, which `model` has built.
  CoarseUses(const TimeIndexedModel& model, lp::Model& built);

  /// Adds a row for each true capacity that the solution exceeds. Returns whether there was one.
  bool cutOff(const std::vector<double>& values, lp::Model& built) const;

 private:
  const TimeIndexedModel& model_;
  /// The rows that lost something by rounding, as they were.
  std::vector<lp::Row> rounded_;
};

}  // namespace chalkplan::portfolio
