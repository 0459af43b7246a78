#pragma once

#include "count/natural.h"
#include "count/order.h"
#include "model/ids.h"
#include "model/run.h"

namespace chalkplan::count {

/// The options `first`, `limit` and `random`.
struct PageRequest {
  PageRequest(const Run& run, int activities);

  /// Counted from 1.
  Natural first;
  int limit;
  bool random;
};

/// `{lists, first}`, without `first` for random lists, and with `reason` if lists are missing.
Value enumerate(const Order& order, const Ids& ids, const PageRequest& request, Run& run);

}  // namespace chalkplan::count
