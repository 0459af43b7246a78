// What each pair of activities earns as neighbours. The score of an order is the sum over its
// neighbours, which makes the problem a maximum-weight Hamiltonian path.
#pragma once

#include <optional>
#include <vector>

#include "arrange/instance.h"
#include "model/run.h"

namespace chalkplan::arrange {

class Weights {
 public:
  /// Nothing if the run is stopped first.
  static std::optional<Weights> build(const Instance& instance, Run& run);

  int size() const { return size_; }

  /// Without the factors that hold every activity: all orders meet those in full, and they would
  /// turn a sparse problem into a dense one.
  double operator()(int a, int b) const { return matrix_[a * size_ + b]; }
  double score(const Order& order) const;

  /// The weights among some of the activities, renumbered, and with no such factors.
  Weights among(const std::vector<int>& activities) const;
  void erase(int a, int b) { matrix_[a * size_ + b] = matrix_[b * size_ + a] = 0; }

  /// What those factors add to every pair, and to every order's score.
  double everyPair() const { return everyPair_; }
  double everyOrder() const { return everyPair_ * (size_ - 1); }

 private:
  explicit Weights(int size) : size_(size), matrix_(size * size, 0.0) {}

  int size_;
  std::vector<double> matrix_;
  double everyPair_ = 0;
};

/// The largest number of which every pair's weight is a whole multiple, or 0 if none is found. It
/// is worked out in whole numbers from weights of up to six decimals, never guessed from doubles.
double commonUnit(const Instance& instance);

}  // namespace chalkplan::arrange
