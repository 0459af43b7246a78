// What a choice of modes spends of the non-renewable resources, and how to mend an overspend.
#pragma once

#include <cstdint>
#include <vector>

#include "model/random.h"
#include "schedule/exact/reduction.h"

namespace chalkplan::schedule::exact {

class Purse {
 public:
  explicit Purse(const Reduction& reduction);

  /// Each activity's mode that takes the least share of the budgets.
  std::vector<int> thriftyModes() const;
  /// Changes modes at random until the budgets hold, and returns whether they do. They always do
  /// with a `fallback`, a choice within the budgets. The purse then stands for `modes`.
  bool mend(std::vector<int>& modes, const std::vector<int>& fallback, Random& random);
  /// Whether the budgets, which hold now, would hold after this change of mode.
  bool affords(int activity, int from, int to);
  void change(int activity, int from, int to) {
    add(instance_.mode(activity, from), -1);
    add(instance_.mode(activity, to), 1);
  }
  std::int64_t work() const { return work_; }

 private:
  void add(const Mode& mode, int sign) {
    for (const Use& use : mode.uses) left_[use.resource] -= sign * use.amount;
    work_ += 1 + static_cast<std::int64_t>(mode.uses.size());
  }
  double overspend();

  const Instance& instance_;
  const std::vector<int>& budgets_;
  /// The activities with a choice.
  std::vector<int> flexible_;
  /// By resource. Only the budgets' entries mean anything.
  std::vector<Amount> left_;
  std::vector<double> shareOfUnit_;
  std::int64_t work_ = 0;
};

}  // namespace chalkplan::schedule::exact
