// What the lists are worth: each decodes to a schedule by the serial scheme, in the modes of the
// best plan, since a list says nothing about modes.
#pragma once

#include "model/run.h"
#include "schedule/instance.h"

namespace chalkplan::count {

/// The makespans of all lists, or of a uniform sample where there are too many.
Value analyseMakespans(const schedule::Instance& instance, Run& run);

/// The schedule of the option `list`, in the option `modes` or else the best plan's.
Value decodeList(const schedule::Instance& instance, Run& run);

}  // namespace chalkplan::count
