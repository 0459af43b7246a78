// The load over time as a row of cells, built afresh from intervals. A short horizon gets one cell
// an instant, which needs no sorting; a long one gets a cell for each stretch of even load.
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "engine/lanes.h"

namespace chalkplan::engine {

class InstantProfile {
 public:
  InstantProfile(const Lanes& lanes, std::int64_t horizon) : idleChanges_(cellAt(horizon) + 1, 0) {
    Packed before = 0;
    for (const Lanes::Step& step : lanes.steps) {
      if (step.time <= horizon) idleChanges_[cellAt(step.time)] = step.idle - before;
      before = step.idle;
    }
  }

  void clear() { loads_ = idleChanges_; }

  void add(std::int64_t from, std::int64_t to, Packed demand) {
    const Packed held = from < to ? demand : 0;
    loads_[cellAt(from)] += held;
    loads_[cellAt(to)] -= held;
  }

  /// Completes the profile and returns all its loads, or-ed together.
  Packed finish() {
    Packed load = 0, any = 0;
    for (Packed& cell : loads_) {
      cell = load += cell;
      any |= load;
    }
    return any;
  }

  std::int64_t work() const { return static_cast<std::int64_t>(loads_.size()) / 8; }
  static int cellAt(std::int64_t time) { return static_cast<int>(time); }
  static std::int64_t begin(int cell) { return cell; }
  Packed load(int cell) const { return loads_[cell]; }

 private:
  std::vector<Packed> idleChanges_, loads_;
};

class StretchProfile {
 public:
  StretchProfile(const Lanes& lanes, std::int64_t horizon) : horizon_(horizon) {
    Packed before = 0;
    for (const Lanes::Step& step : lanes.steps) {
      if (step.time <= horizon) idleChanges_.push_back({step.time, step.idle - before});
      before = step.idle;
    }
  }

  void clear() { changes_.clear(); }

  void add(std::int64_t from, std::int64_t to, Packed demand) {
    if (from >= to || demand == 0) return;
    changes_.push_back({from, demand});
    changes_.push_back({to, 0 - demand});
  }

  Packed finish() {
    const auto earlier = [](const Change& a, const Change& b) { return a.time < b.time; };
    std::sort(changes_.begin(), changes_.end(), earlier);
    merged_.resize(changes_.size() + idleChanges_.size());
    std::merge(changes_.begin(), changes_.end(), idleChanges_.begin(), idleChanges_.end(),
               merged_.begin(), earlier);
    begins_.assign(1, 0);
    loads_.assign(1, 0);
    Packed any = 0;
    for (const Change& change : merged_) {
      if (change.time != begins_.back()) {
        const Packed load = loads_.back();
        any |= load;
        begins_.push_back(change.time);
        loads_.push_back(load);
      }
      loads_.back() += change.by;
    }
    begins_.push_back(horizon_ + 1);
    return any | loads_.back();
  }

  std::int64_t work() const {
    return static_cast<std::int64_t>(4 * changes_.size() + merged_.size());
  }

  int cellAt(std::int64_t time) const {
    std::size_t cell = 0;
    for (std::size_t count = loads_.size(); count > 1; count -= count / 2) {
      cell += begins_[cell + count / 2] <= time ? count / 2 : 0;
    }
    return static_cast<int>(cell);
  }

  std::int64_t begin(int cell) const { return begins_[cell]; }
  Packed load(int cell) const { return loads_[cell]; }

 private:
  struct Change {
    std::int64_t time;
    Packed by;
  };

  std::int64_t horizon_;
  std::vector<Change> idleChanges_, changes_, merged_;
  std::vector<std::int64_t> begins_;
  std::vector<Packed> loads_;
};

}  // namespace chalkplan::engine
