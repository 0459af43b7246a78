#pragma once

#include <string_view>

#include "io/json.h"
#include "model/clock.h"
#include "model/findings.h"
#include "model/observer.h"
#include "model/value.h"

/// The core's public functions. Instances, options and results have the shapes that
/// docs/formats.md and docs/api.md give. Bad input throws InvalidInput.
namespace chalkplan {

/// The time limit counts from `startedAt`, which lets a caller include its parsing.
Value solve(const Value& instance, const Value& options = Value::object(),
            const Observer& observer = {}, double startedAt = clockSeconds());
/// Returns the warnings of a valid instance.
Value validate(const Value& instance);
Value check(const Value& instance, const Value& plan);
/// `options.analysis` names the analysis.
Value analyse(const Value& instance, const Value& options, double startedAt = clockSeconds());
Value generate(std::string_view problem, const Value& options = Value::object());
Value formulation(const Value& instance, const Value& options = Value::object());

}  // namespace chalkplan
