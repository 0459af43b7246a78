#pragma once

#include <cstdint>

#include "model/field.h"

namespace chalkplan::schedule {

/// Options: `size` activities, `resources` renewable ones, and `modes` for each activity.
/// With several modes there is a budget too, which some choice of modes meets.
Value generateInstance(const Field& options, std::uint64_t seed);

}  // namespace chalkplan::schedule
