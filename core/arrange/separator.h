// Chooses the cuts to add: subtour rows first, then old cuts from a pool and new parity cuts.
#pragma once

#include <vector>

#include "arrange/cut.h"

namespace chalkplan::arrange {

class Separator {
 public:
  /// Violated subtour rows, and with `thorough` other cuts too. `active` are those in the model.
  std::vector<Cut> separate(const Point& point, const std::vector<Cut>& active, bool thorough);

  /// Keeps cuts that have left the model, in case another branch violates them.
  void keep(std::vector<Cut> cuts);

 private:
  std::vector<Cut> pool_;
};

}  // namespace chalkplan::arrange
