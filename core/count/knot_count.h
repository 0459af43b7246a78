// The exact count of a knot, by the cheapest means that suits it.
#pragma once

#include "count/effort.h"
#include "count/natural.h"
#include "count/order.h"

namespace chalkplan::count {

/// `knot` must be connected. Adds the number of counts that were remembered to `states`.
/// Throws `Interrupted` or `TooLarge`.
Natural countKnot(const Order& knot, Effort& effort, Work& states);

}  // namespace chalkplan::count
