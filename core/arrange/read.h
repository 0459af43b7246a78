#pragma once

#include "arrange/instance.h"
#include "model/field.h"

namespace chalkplan::arrange {

/// Records every fault in the field; the instance means nothing if there is one.
Instance readInstance(const Field& root);

}  // namespace chalkplan::arrange
