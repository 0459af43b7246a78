#include "schedule/exact/purse.h"

#include <algorithm>

namespace chalkplan::schedule::exact {

Purse::Purse(const Reduction& reduction)
    : instance_(reduction.instance),
      budgets_(reduction.budgets),
      left_(instance_.resources.size()),
      shareOfUnit_(left_.size()) {
  for (const int budget : budgets_) {
    shareOfUnit_[budget] = 1 / static_cast<double>(instance_.resources[budget].capacity[0] + 1);
  }
  for (int activity = 0; activity < instance_.size(); ++activity) {
    if (instance_.activities[activity].modes.size() > 1) flexible_.push_back(activity);
  }
}

std::vector<int> Purse::thriftyModes() const {
  std::vector<int> modes(instance_.size());
  for (const int activity : flexible_) {
    std::vector<double> shares;
    for (const Mode& mode : instance_.activities[activity].modes) {
      double& share = shares.emplace_back();
      for (const Use& use : mode.uses) {
        share += static_cast<double>(use.amount) * shareOfUnit_[use.resource];
      }
    }
    modes[activity] = std::min_element(shares.begin(), shares.end()) - shares.begin();
  }
  return modes;
}

double Purse::overspend() {
  double total = 0;
  for (const int budget : budgets_) {
    if (left_[budget] < 0) total -= static_cast<double>(left_[budget]) * shareOfUnit_[budget];
  }
  work_ += static_cast<std::int64_t>(budgets_.size());
  return total;
}

bool Purse::affords(int activity, int from, int to) {
  if (budgets_.empty()) return true;
  change(activity, from, to);
  const bool holds = overspend() == 0;
  change(activity, to, from);
  return holds;
}

bool Purse::mend(std::vector<int>& modes, const std::vector<int>& fallback, Random& random) {
  std::fill(left_.begin(), left_.end(), 0);
  if (budgets_.empty()) return true;
  for (const int budget : budgets_) left_[budget] = instance_.resources[budget].capacity[0];
  for (int activity = 0; activity < instance_.size(); ++activity) {
    add(instance_.mode(activity, modes[activity]), 1);
  }
  double excess = overspend();
  const int count = static_cast<int>(flexible_.size());
  for (int tries = (fallback.empty() ? 12 : 3) * count; excess > 0 && tries > 0; --tries) {
    const int activity = flexible_[random.below(count)];
    const int mode = random.below(static_cast<int>(instance_.activities[activity].modes.size()));
    change(activity, modes[activity], mode);
    if (const double after = overspend(); after < excess) {
      excess = after;
      modes[activity] = mode;
    } else {
      change(activity, mode, modes[activity]);
    }
  }
  if (excess == 0 || fallback.empty()) return excess == 0;
  for (int at = random.below(count); overspend() > 0; at = (at + 1) % count) {
    const int activity = flexible_[at];
    change(activity, modes[activity], fallback[activity]);
    modes[activity] = fallback[activity];
  }
  return true;
}

}  // namespace chalkplan::schedule::exact
