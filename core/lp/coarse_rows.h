// GLPK's tolerances are absolute, so on rows of large or widely spread amounts it cuts off good
// plans. It gets each resource row in a coarse unit instead, with amounts and capacity rounded
// down: every plan that fits still does. One that fits only by rounding is then cut off by a row
// which says that its activities, in their modes, cannot all be there.
#pragma once

#include <cstddef>
#include <functional>
#include <vector>

#include "lp/model.h"

namespace chalkplan::lp {

class CoarseRows {
 public:
  /// Rewrites the rows from `firstRow` on, which limit amounts in whole hundredths over binaries.
  /// `blockOf` numbers a column's activity and mode, and does not fall along a row.
  CoarseRows(Model& built, std::size_t firstRow, std::function<int(int)> blockOf);

  /// Adds a row for each true capacity that the solution exceeds. Returns whether there was one.
  bool cutOff(const std::vector<double>& values, Model& built) const;

 private:
  std::function<int(int)> blockOf_;
  /// The rows that lost something by rounding, as they were.
  std::vector<Row> rounded_;
};

}  // namespace chalkplan::lp
