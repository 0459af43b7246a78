// Ranks atoms by how often they took part in recent conflicts (VSIDS). The ranking only steers the
// search, so it cannot affect what is proved.
#pragma once

#include <cstdint>
#include <vector>

namespace chalkplan::engine {

class ActivityHeap {
 public:
  void resize(std::size_t atoms) {
    score_.resize(atoms, 0);
    place_.resize(atoms, absent);
  }

  bool empty() const { return heap_.empty(); }
  std::uint32_t top() const { return heap_.front(); }

  void insert(std::uint32_t atom) {
    if (place_[atom] != absent) return;
    heap_.push_back(atom);
    rise(atom, static_cast<std::uint32_t>(heap_.size() - 1));
  }

  void pop() {
    place_[heap_.front()] = absent;
    const std::uint32_t atom = heap_.back();
    heap_.pop_back();
    if (heap_.empty()) return;
    std::uint32_t at = 0;
    for (std::uint32_t child = 1; child < heap_.size(); child = 2 * at + 1) {
      if (child + 1 < heap_.size() && score_[heap_[child + 1]] > score_[heap_[child]]) ++child;
      if (score_[heap_[child]] <= score_[atom]) break;
      put(heap_[child], at);
      at = child;
    }
    put(atom, at);
  }

  void bump(std::uint32_t atom) {
    score_[atom] += increment_;
    if (place_[atom] == absent) {
      insert(atom);
    } else {
      rise(atom, place_[atom]);
    }
  }

  /// Makes later bumps count for more than earlier ones.
  void age(double decay) {
    constexpr double ceiling = 1e100;
    increment_ /= decay;
    if (increment_ < ceiling) return;
    for (double& score : score_) score /= ceiling;
    increment_ /= ceiling;
  }

 private:
  static constexpr std::uint32_t absent = UINT32_MAX;

  void put(std::uint32_t atom, std::uint32_t at) {
    heap_[at] = atom;
    place_[atom] = at;
  }

  void rise(std::uint32_t atom, std::uint32_t at) {
    while (at > 0 && score_[heap_[(at - 1) / 2]] < score_[atom]) {
      put(heap_[(at - 1) / 2], at);
      at = (at - 1) / 2;
    }
    put(atom, at);
  }

  std::vector<double> score_;
  std::vector<std::uint32_t> place_;
  std::vector<std::uint32_t> heap_;
  double increment_ = 1;
};

}  // namespace chalkplan::engine
