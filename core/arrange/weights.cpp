#include "arrange/weights.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <numeric>

namespace chalkplan::arrange {

std::optional<Weights> Weights::build(const Instance& instance, Run& run) {
  const int size = instance.size();
  Weights weights(size);
  std::vector<std::vector<const Factor*>> factorsOf(size);
  for (const Factor& factor : instance.factors) {
    if (factor.size() == size) {
      weights.everyPair_ += factor.pairWeight();
    } else if (factor.pairWeight() > 0) {
      for (const int member : factor.members) factorsOf[member].push_back(&factor);
    }
  }
  // Row by row, so that the additions stay within the cache however large the factors are.
  for (int a = 0; a < size; ++a) {
    if (a % 8 == 7 && run.shouldStop()) return std::nullopt;
    double* const row = &weights.matrix_[a * size];
    for (const Factor* factor : factorsOf[a]) {
      const double weight = factor->pairWeight();
      for (const int* b = factor->members.data(); *b < a; ++b) row[*b] += weight;
    }
    for (int b = 0; b < a; ++b) weights.matrix_[b * size + a] = row[b];
  }
  return weights;
}

double Weights::score(const Order& order) const {
  double sum = 0;
  for (size_t k = 1; k < order.size(); ++k) sum += (*this)(order[k - 1], order[k]);
  return sum;
}

Weights Weights::among(const std::vector<int>& activities) const {
  Weights part(static_cast<int>(activities.size()));
  double* entry = part.matrix_.data();
  for (const int a : activities) {
    for (const int b : activities) *entry++ = (*this)(a, b);
  }
  return part;
}

double commonUnit(const Instance& instance) {
  constexpr int64_t millionths = 1'000'000;
  constexpr int64_t largestDenominator = 1'000'000'000;
  // The gcd of fractions in lowest terms is the gcd of the tops over the lcm of the bottoms.
  int64_t top = 0;
  int64_t bottom = 1;
  for (const Factor& factor : instance.factors) {
    if (factor.pairWeight() == 0 || factor.size() == instance.size()) continue;
    const double scaled = std::round(factor.weight * millionths);
    if (scaled > 9e15 || scaled / millionths != factor.weight) return 0;
    const int64_t pairs = factor.size() - 1;
    const int64_t shared = std::gcd(static_cast<int64_t>(scaled), pairs);
    top = std::gcd(top, static_cast<int64_t>(scaled) / shared);
    bottom = std::lcm(bottom, pairs / shared);
    if (bottom > largestDenominator) return 0;
  }
  return static_cast<double>(top) / static_cast<double>(bottom * millionths);
}

}  // namespace chalkplan::arrange
