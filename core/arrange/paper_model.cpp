#include "arrange/paper_model.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>
#include <utility>

#include "arrange/forest.h"
#include "lp/boxed_solver.h"
#include "lp/mip.h"
#include "model/text.h"

namespace chalkplan::arrange {
namespace {

/// Pairs run (0,1), (0,2), (1,2), (0,3) and so on.
int columnOf(int a, int b) { return pairCount(std::max(a, b)) + std::min(a, b); }

std::string numbered(const char* prefix, int index) { return prefix + std::to_string(index + 1); }

}  // namespace

int pairCount(int size) { return size * (size - 1) / 2; }

double fullRowCount(const Instance& instance) {
  const double rows = std::ldexp(1.0, instance.size()) - 1 - pairCount(instance.size()) +
                      static_cast<double>(instance.joins.size());
  return std::min(rows, std::numeric_limits<double>::max());
}

std::string describeFullRowCount(const Instance& instance) {
  if (instance.size() < 50) return formatCount(fullRowCount(instance));
  const double digits = instance.size() * std::log10(2.0);
  return "about " + formatNumber(std::pow(10.0, digits - std::floor(digits)), 2) + " × 10^" +
         std::to_string(static_cast<int>(digits));
}

lp::Model degreeModel(const Instance& instance, const Weights& weights) {
  lp::Model model;
  model.sense = lp::Sense::Maximise;
  for (int a = 0; a < instance.size(); ++a) {
    model.add(lp::Row{{}, -lp::infinity, a == instance.first ? 1.0 : 2.0, numbered("degree_", a)});
  }
  for (int b = 0; b < instance.size(); ++b) {
    for (int a = 0; a < b; ++a) {
      const int column = model.add(lp::Column::binary(weights(a, b) + weights.everyPair(),
                                                      numbered("x_", a) + numbered("_", b)));
      model.rows[a].terms.push_back({column, 1});
      model.rows[b].terms.push_back({column, 1});
    }
  }
  for (int index = 0; index < static_cast<int>(instance.joins.size()); ++index) {
    const Pair& join = instance.joins[index];
    model.add(lp::Row{{{columnOf(join.a, join.b), 1}}, 1, 1, numbered("join_", index)});
  }
  return model;
}

lp::Row cycleRow(const std::vector<int>& activities) {
  lp::Row row{{}, -lp::infinity, static_cast<double>(activities.size() - 1)};
  for (size_t k = 0; k < activities.size(); ++k) {
    for (size_t j = 0; j < k; ++j) row.terms.push_back({columnOf(activities[j], activities[k]), 1});
  }
  return row;
}

std::vector<std::vector<int>> everySubset(int size) {
  std::vector<std::vector<int>> subsets;
  for (unsigned mask = 0; mask < 1U << size; ++mask) {
    if (std::popcount(mask) < 3) continue;
    std::vector<int>& subset = subsets.emplace_back();
    for (unsigned bits = mask; bits != 0; bits &= bits - 1)
      subset.push_back(std::countr_zero(bits));
  }
  return subsets;
}

PaperSolver::PaperSolver(const Instance& instance, const Weights& weights, Incumbent& best)
    : instance_(instance), weights_(weights), best_(best), solver_(degreeModel(instance, weights)) {
  // GLPK's tolerances are absolute, so costs are scaled to the heaviest pair that can be chosen.
  const Forest required(instance);
  const auto cost = [&](int a, int b) {
    return required.allows(a, b) ? weights(a, b) + weights.everyPair() : 0;
  };
  double heaviest = 0;
  for (int b = 0; b < instance.size(); ++b) {
    for (int a = 0; a < b; ++a) heaviest = std::max(heaviest, cost(a, b));
  }
  if (heaviest > 0) scale_ = heaviest / lp::largestCost;
  for (int b = 0; b < instance.size(); ++b) {
    for (int a = 0; a < b; ++a) solver_.setCost(columnOf(a, b), cost(a, b) / scale_);
  }
  best.counters.variables = solver_.columnCount();
  best.counters.rows = solver_.rowCount();
}

std::vector<Link> PaperSolver::chosenPairs(const std::vector<double>& values) const {
  std::vector<Link> pairs;
  for (int b = 0; b < instance_.size(); ++b) {
    for (int a = 0; a < b; ++a) {
      if (values[columnOf(a, b)] > 0.5) pairs.push_back({a, b, 1});
    }
  }
  return pairs;
}

void PaperSolver::offer(std::vector<Link> pairs) {
  for (Link& pair : pairs) pair.value = weights_(pair.a, pair.b);
  Forest forest(instance_);
  forest.addBestFirst(std::move(pairs));
  Order order = forest.order();
  const double score = weights_.score(order) + weights_.everyOrder();
  best_.offer(std::move(order), score);
}

std::optional<std::vector<Link>> PaperSolver::solve(Run& run) {
  if (instance_.size() == 1) return std::vector<Link>{};
  // No pairs at all is nearly a solution, which suits the primal simplex.
  if (best_.counters.iterations == 0) solver_.solve(run, lp::Simplex::Primal);
  const lp::MipResult result = lp::solveMip(solver_, run, [&](const lp::MipResult& update) {
    if (update.values) offer(chosenPairs(*update.values));
    if (update.bound) best_.tighten(*update.bound * scale_);
  });
  best_.counters.nodes += result.nodes;
  if (result.status != lp::Status::Optimal || !result.values) {
    if (result.status != lp::Status::Stopped) run.warn("GLPK failed, so the method ended early.");
    return std::nullopt;
  }
  ++best_.counters.iterations;
  std::vector<Link> pairs = chosenPairs(*result.values);
  offer(pairs);
  double value = 0;
  for (const Link& pair : pairs) value += weights_(pair.a, pair.b) + weights_.everyPair();
  best_.tighten(value);
  return pairs;
}

}  // namespace chalkplan::arrange
