#pragma once

#include <optional>

#include "model/random.h"
#include "model/value.h"

namespace chalkplan::test {

/// Weights that tie, are 0, have decimals or lie far apart; sometimes with joins and a first.
Value randomArrangement(Random& random, int size);

/// The best score over every order, by Held and Karp's recursion; nothing if no order is allowed.
std::optional<double> bestScore(const Value& instance);

}  // namespace chalkplan::test
