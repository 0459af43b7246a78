#include "arrange/edges.h"

#include "arrange/forest.h"

namespace chalkplan::arrange {

std::optional<std::vector<Edge>> listEdges(const Instance& instance, const Weights& weights,
                                           Run& run) {
  const int hub = instance.size();
  size_t count = hub + instance.joins.size();
  for (int a = 0; a < hub; ++a) {
    for (int b = a + 1; b < hub; ++b) count += weights(a, b) > 0 ? 1 : 0;
  }
  std::vector<Edge> edges;
  edges.reserve(count);
  for (int a = 0; a < hub; ++a) edges.push_back({a, hub, 0, 0, none, a == instance.first, 2});
  const Forest required(instance);
  for (int a = 0; a < hub; ++a) {
    if (a % 32 == 31 && run.shouldStop()) return std::nullopt;
    for (int b = a + 1; b < hub; ++b) {
      const bool joined = required.has(a, b);
      if (joined || weights(a, b) > 0) edges.push_back({a, b, weights(a, b), 0, none, joined, 1});
    }
  }
  return edges;
}

}  // namespace chalkplan::arrange
