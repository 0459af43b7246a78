#include "count/makespans.h"

#include <algorithm>
#include <map>
#include <stdexcept>

#include "check/schedule.h"
#include "count/census.h"
#include "count/random_lists.h"
#include "schedule/exact.h"
#include "schedule/outcome.h"
#include "schedule/schemes.h"

namespace chalkplan::count {
namespace {

using schedule::Instance;

constexpr int mostDecoded = 20'000;
constexpr int defaultSamples = 2000;
/// Over all lists together, which also bounds the size of the answer.
constexpr int mostPlacements = 1'000'000;

Value refusal(const std::string& reason) { return Value::object({{"reason", reason}}); }

/// The best plan that a share of the time finds, or in `reason` why there is none.
schedule::Outcome bestPlan(const Instance& instance, Run& run, std::string& reason) {
  if (!instance.timed) {
    reason = "A list decodes to a schedule only when every activity has a duration.";
    return {};
  }
  Run share = run.part(0.5);
  schedule::Outcome best = schedule::solveExact(instance, share);
  if (best.plan) {
    schedule::requireFeasible(instance, *best.plan);
  } else {
    reason = best.infeasibleReason.empty() ? "No schedule was found within the time limit."
                                           : best.infeasibleReason;
  }
  return best;
}

class Histogram {
 public:
  Histogram(const Instance& instance, const schedule::Outcome& best)
      : instance_(instance), best_(best), order_(makeOrder(instance.graph)) {}

  /// False, with nothing kept, if there are more than `most` lists or the time runs out.
  bool decodeAll(int most, Run& run) {
    Census census(order_);
    census.countQuickly(run);
    if (!census.exact() || Natural(most) < census.total()) return false;
    Effort effort(run);
    try {
      List list = order_.all();
      for (bool more = true; more; more = stepToNext(order_, list)) add(list, run, effort);
    } catch (const Interrupted&) {
      bins_.clear();
      decoded_ = 0;
      return false;
    }
    return true;
  }

  void decodeSample(int size, Run& run) {
    sampled_ = true;
    Effort effort(run);
    try {
      RandomLists source(order_, run.seed());
      while (decoded_ < size) add(source.draw(effort), run, effort);
    } catch (const Interrupted&) {
      return;  // The sample is just smaller.
    }
  }

  Value toValue() const {
    if (decoded_ == 0) return refusal("No list was decoded within the time limit.");
    Time shortest = schedule::makespan(instance_, *best_.plan);
    if (!bins_.empty()) shortest = std::min(shortest, bins_.begin()->first);
    if (shortest < best_.bound) throw std::logic_error("a list beats the proved bound");
    const int hits = bins_.contains(shortest) ? bins_.at(shortest).count : 0;
    int fitted = 0;
    Value bins = Value::array();
    for (const auto& [length, bin] : bins_) {
      fitted += bin.count;
      bins.push(Value::object({{"makespan", instance_.grid.toPeriods(length)},
                               {"count", bin.count},
                               {"list", Value::list(instance_.ids.select(bin.example))}}));
    }
    Value result =
        Value::object({{"best", instance_.grid.toPeriods(shortest)},
                       {"proved", shortest == best_.bound},
                       {"modes", Value::list(best_.plan->modes, [](int mode) { return mode + 1; })},
                       {"plainLinks", instance_.hasOnlyPlainLinks()},
                       {"sampled", sampled_},
                       {"decoded", decoded_},
                       {"unfitted", decoded_ - fitted},
                       {"bestShare", static_cast<double>(hits) / decoded_}});
    if (sampled_) {
      BoundedMean share;
      for (int i = 0; i < decoded_; ++i) share.add(i < hits ? 1 : 0);
      result.set("margin", share.margin((1 - confidence) / 2));
    }
    result.set("bins", std::move(bins));
    return result;
  }

 private:
  struct Bin {
    int count = 0;
    std::vector<int> example;
  };

  void add(const List& list, Run& run, Effort& effort) {
    effort.spend(200 * Work{order_.size()});
    const std::vector<int> rows = rowsOf(order_, list);
    const auto plan = schedule::serialScheme(instance_, rows, best_.plan->modes, run);
    if (!plan && run.shouldStop()) throw Interrupted();
    ++decoded_;
    if (!plan) return;
    Bin& bin = bins_[schedule::makespan(instance_, *plan)];
    if (bin.count++ > 0) return;
    schedule::requireFeasible(instance_, *plan);
    bin.example = rows;
  }

  const Instance& instance_;
  const schedule::Outcome& best_;
  Order order_;
  std::map<Time, Bin> bins_;
  int decoded_ = 0;
  bool sampled_ = false;
};

std::vector<int> readList(const Instance& instance, const Field& field) {
  std::vector<int> list;
  std::vector<bool> seen(instance.size());
  for (const Field& item : field.items()) {
    const std::optional<int> row = instance.ids.resolve(item, "The list holds");
    if (!row) continue;
    if (seen[*row]) item.fault(instance.ids[*row] + " is in the list twice.");
    for (const int before : instance.graph.predecessors(*row)) {
      if (!seen[before])
        item.fault(instance.ids[*row] + " must come after " + instance.ids[before] + ".");
    }
    seen[*row] = true;
    list.push_back(*row);
  }
  if (std::ssize(list) < instance.size()) field.fault("The list must hold every activity.");
  return list;
}

std::vector<int> readModeNumbers(const Instance& instance, const Field& field) {
  const std::vector<Field> items = field.items();
  std::vector<int> modes;
  if (!field.present()) return modes;
  if (std::ssize(items) != instance.size()) {
    field.fault("Give one mode for each activity.");
    return modes;
  }
  for (int row = 0; row < instance.size(); ++row) {
    const int count = static_cast<int>(instance.activities[row].modes.size());
    modes.push_back(items[row].integer(1, count, 1) - 1);
  }
  return modes;
}

}  // namespace

Value analyseMakespans(const Instance& instance, Run& run) {
  const int most = std::min(mostDecoded, mostPlacements / instance.size());
  const int samples = run.options()["samples"].integer(1, mostDecoded, defaultSamples);
  run.requireValidOptions();
  std::string reason;
  const schedule::Outcome best = bestPlan(instance, run, reason);
  if (!best.plan) return refusal(reason);
  Histogram histogram(instance, best);
  Run share = run.part(0.7);
  if (!histogram.decodeAll(most, share)) histogram.decodeSample(std::min(samples, most), run);
  return histogram.toValue();
}

Value decodeList(const Instance& instance, Run& run) {
  const std::vector<int> list = readList(instance, run.options()["list"]);
  std::vector<int> modes = readModeNumbers(instance, run.options()["modes"]);
  run.requireValidOptions();
  if (modes.empty() || !instance.timed) {
    std::string reason;
    const schedule::Outcome best = bestPlan(instance, run, reason);
    if (!best.plan) return refusal(reason);
    modes = best.plan->modes;
  }
  const auto plan = schedule::serialScheme(instance, list, modes, run);
  if (!plan) {
    return refusal(run.shouldStop()
                       ? "The list was not decoded within the time limit."
                       : "In this order, an activity fits nowhere in the capacity that is left.");
  }
  Value result = schedule::describePlan(instance, *plan);
  const Verdict verdict =
      schedule::checkPlan(instance, Field(result["schedule"], run.options().findings()));
  if (!verdict.feasible()) return refusal(verdict.violations().front().message);
  result.set("makespan", instance.grid.toPeriods(schedule::makespan(instance, *plan)));
  return result;
}

}  // namespace chalkplan::count
