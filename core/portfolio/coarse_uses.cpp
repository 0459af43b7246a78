#include "portfolio/coarse_uses.h"

#include <bit>
#include <cmath>
#include <numeric>
#include <utility>

namespace chalkplan::portfolio {
namespace {

Amount hundredthsOf(double units) { return std::llround(units * 100); }

/// Closes the columns that exceed the capacity alone, and takes them out of the row.
void closeOversized(lp::Row& row, std::vector<lp::Column>& columns) {
  std::erase_if(row.terms, [&](const lp::Term& term) {
    if (term.coefficient <= row.high) return false;
    columns[term.index].high = 0;
    return true;
  });
}

}  // namespace

CoarseUses::CoarseUses(const TimeIndexedModel& model, lp::Model& built) : model_(model) {
  constexpr Amount mostUnits = 10'000;
  for (std::size_t index = model.firstResourceRow(); index < built.rows.size(); ++index) {
    lp::Row& row = built.rows[index];
    closeOversized(row, built.columns);
    Amount unit = 0, largest = 0;
    for (const lp::Term& term : row.terms) {
      unit = std::gcd(unit, hundredthsOf(term.coefficient));
      largest = std::max(largest, hundredthsOf(term.coefficient));
    }
    if (unit == 0) continue;
    if (largest / unit > mostUnits) {
      unit = largest / mostUnits + 1;
      rounded_.push_back(row);
    }
    const auto scale = static_cast<double>(std::bit_ceil<std::uint64_t>(largest / unit));
    const auto coarse = [&](double given) {
      const Amount units = hundredthsOf(given) / unit;
      return static_cast<double>(units) / scale;
    };
    for (lp::Term& term : row.terms) term.coefficient = coarse(term.coefficient);
    // No coefficient is above 1.
    row.high = std::min(coarse(row.high), static_cast<double>(row.terms.size()));
  }
}

bool CoarseUses::cutOff(const std::vector<double>& values, lp::Model& built) const {
  const std::size_t before = built.rows.size();
  for (const lp::Row& row : rounded_) {
    Amount used = 0;
    std::vector<int> blocks;
    for (const lp::Term& term : row.terms) {
      if (values[term.index] < 0.5) continue;
      used += hundredthsOf(term.coefficient);
      blocks.push_back(model_.blockOf(term.index));
    }
    if (used <= hundredthsOf(row.high)) continue;
    // A block's columns use equal amounts, and a plan has one of them at most.
    lp::Row cut{{}, -lp::infinity, static_cast<double>(blocks.size()) - 1};
    for (const lp::Term& term : row.terms) {
      if (std::binary_search(blocks.begin(), blocks.end(), model_.blockOf(term.index))) {
        cut.terms.push_back({term.index, 1});
      }
    }
    built.add(std::move(cut));
  }
  return built.rows.size() > before;
}

}  // namespace chalkplan::portfolio
