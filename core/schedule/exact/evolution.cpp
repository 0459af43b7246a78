#include "schedule/exact/evolution.h"

#include <algorithm>
#include <utility>

#include "schedule/mode_choice.h"

namespace chalkplan::schedule::exact {
namespace {

constexpr std::size_t firstSize = 16;
/// The most activities in all of a population's lists together.
constexpr std::size_t mostGenes = 200'000;
/// A population is spent after this many children a member without a gain.
constexpr std::int64_t patience = 10;

std::uint64_t fingerprintOf(const Plan& plan) {
  std::uint64_t print = 0;
  for (std::size_t at = 0; at < plan.starts.size(); ++at) {
    print = print * 0x9e3779b97f4a7c15ULL + (plan.starts[at] << 7) + plan.modes[at];
  }
  return print;
}

}  // namespace

Evolution::Evolution(const Reduction& reduction, const Windows& windows, Incumbent& incumbent,
                     std::uint64_t seed)
    : instance_(reduction.instance),
      windows_(windows),
      incumbent_(incumbent),
      hasModes_(reduction.hasModes()),
      random_(seed),
      purse_(reduction),
      decoder_(reduction, incumbent, purse_, random_),
      fastest_(fastestModes(instance_)),
      size_(firstSize) {}

void Evolution::advance(std::int64_t work) {
  if (!findAffordableModes()) return;
  const std::int64_t deadline = work_ + decoder_.work() + work;
  do {
    if (barren_ > patience * static_cast<std::int64_t>(size_)) {
      population_.clear();
      fingerprints_.clear();
      barren_ = 0;
      if (2 * size_ * instance_.size() <= mostGenes && size_ < 512) size_ *= 2;
    }
    if (population_.size() < size_) {
      seed();
    } else {
      const Candidate& father = pickParent();
      cross(father, pickParent());
      mutate();
    }
    const bool restless = hasModes_ && random_.chance(0.5);
    decoder_.decode(child_, restless ? 0.3 : 0);
    admit();
    work_ += 6 * instance_.size() + static_cast<std::int64_t>(size_);
  } while (work_ + decoder_.work() < deadline && !incumbent_.finished());
}

void Evolution::adoptIncumbent() {
  child_.plan = *incumbent_.plan();
  affordable_ = child_.plan.modes;
  child_.list = instance_.order;
  decoder_.sortBy(child_.list, child_.plan.starts);
  purse_.mend(child_.plan.modes, affordable_, random_);
  decoder_.decode(child_, 0);
  admit();
}

bool Evolution::findAffordableModes() {
  if (!affordable_.empty()) return true;
  std::vector<int> modes = purse_.thriftyModes();
  if (!purse_.mend(modes, {}, random_)) return false;
  affordable_ = std::move(modes);
  return true;
}

// The latest start time rule, then the latest finish time rule, then blurred versions of both.
void Evolution::seed() {
  const std::vector<Time>& tails = seeded_ % 2 == 0 ? windows_.startTail : windows_.finishTail;
  const Time longest = *std::max_element(windows_.startTail.begin(), windows_.startTail.end());
  const double blur = seeded_ < 2 ? 0 : random_.uniform(0.05, 0.8);
  const double strayShare = seeded_ == 0 || !hasModes_ ? 0 : random_.unit();
  std::vector<Time> keys(tails.size());
  child_.plan = {keys, fastest_};
  // Keys in a fixed range keep the blur fine where the durations are small.
  const double scale = 1e6 / static_cast<double>(longest + 1);
  for (int activity = 0; activity < instance_.size(); ++activity) {
    keys[activity] = static_cast<Time>(static_cast<double>(longest - tails[activity]) * scale +
                                       random_.uniform(0, blur * 1e6));
    if (random_.chance(strayShare)) child_.plan.modes[activity] = affordable_[activity];
    if (random_.chance(strayShare / 2)) {
      child_.plan.modes[activity] = random_.below(instance_.activities[activity].modes.size());
    }
  }
  child_.list = instance_.order;
  decoder_.sortBy(child_.list, std::move(keys));
  purse_.mend(child_.plan.modes, affordable_, random_);
  ++seeded_;
}

const Candidate& Evolution::pickParent() {
  return population_[random_.below(static_cast<int>(population_.size()))];
}

// The father's list up to one cut, the mother's order up to a second, and the father's again.
void Evolution::cross(const Candidate& father, const Candidate& mother) {
  const int one = random_.below(instance_.size() + 1);
  const int other = random_.below(instance_.size() + 1);
  marked_.assign(instance_.size(), 0);
  child_.list.clear();
  child_.plan = father.plan;
  const auto inherit = [&](const Candidate& parent, std::size_t count) {
    for (auto next = parent.list.begin(); child_.list.size() < count; ++next) {
      if (std::exchange(marked_[*next], 1) != 0) continue;
      child_.list.push_back(*next);
      child_.plan.modes[*next] = parent.plan.modes[*next];
    }
  };
  inherit(father, std::min(one, other));
  inherit(mother, std::max(one, other));
  inherit(father, instance_.size());
}

// Moves a few activities anywhere between their predecessors and successors, or changes a mode.
void Evolution::mutate() {
  std::vector<int>& list = child_.list;
  const int size = instance_.size();
  for (int moves = random_.between(1, 3); moves > 0; --moves) {
    const int from = random_.below(size);
    const int activity = list[from];
    if (hasModes_ && random_.chance(0.5)) {
      child_.plan.modes[activity] = random_.below(instance_.activities[activity].modes.size());
      continue;
    }
    marked_.assign(size, 0);
    for (const int other : instance_.graph.predecessors(activity)) marked_[other] = 1;
    for (const int other : instance_.graph.successors(activity)) marked_[other] = 1;
    int first = from;
    int last = from;
    while (first > 0 && marked_[list[first - 1]] == 0) --first;
    while (last + 1 < size && marked_[list[last + 1]] == 0) ++last;
    list.erase(list.begin() + from);
    list.insert(list.begin() + random_.between(first, last), activity);
  }
  purse_.mend(child_.plan.modes, affordable_, random_);
}

// The child takes the place of a longest member, unless it is longer still or a twin.
void Evolution::admit() {
  const std::uint64_t print = fingerprintOf(child_.plan);
  if (population_.size() < size_) {
    population_.push_back(child_);
    fingerprints_.push_back(print);
    return;
  }
  ++barren_;
  std::size_t worst = random_.below(static_cast<int>(size_));
  for (std::size_t member = 0; member < size_; ++member) {
    if (fingerprints_[member] == print) return;
    if (population_[member].length > population_[worst].length) worst = member;
  }
  if (child_.length > population_[worst].length) return;
  if (child_.length < population_[worst].length) barren_ = 0;
  std::swap(population_[worst], child_);
  fingerprints_[worst] = print;
}

}  // namespace chalkplan::schedule::exact
