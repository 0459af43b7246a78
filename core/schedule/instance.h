#pragma once

#include <string>
#include <vector>

#include "model/activities.h"
#include "model/resources.h"

namespace chalkplan::schedule {

struct Link {
  int from;
  LinkType type;
  Time lag;

  /// How long after the predecessor's start the successor may start.
  Time startGap(Time fromDuration, Time toDuration) const {
    return lag + (leavesFinish(type) ? fromDuration : 0) - (entersFinish(type) ? toDuration : 0);
  }
};

struct Activity {
  std::string id;
  std::vector<Mode> modes;
  std::vector<Link> after;
};

struct Instance {
  TimeGrid grid;
  std::vector<Resource> resources;
  std::vector<Activity> activities;
  Ids ids;
  Ids resourceIds;
  Graph graph;
  /// The activities, predecessors first.
  std::vector<int> order;
  /// False if an activity gave no duration, which only Durations::Optional allows. It then has 0.
  bool timed = true;

  int size() const { return static_cast<int>(activities.size()); }
  const Mode& mode(int activity, int index) const { return activities[activity].modes[index]; }
  /// Whether every link is finish-to-start with a lag of 0 or more. Only then are activity lists
  /// sure to reach the optimum.
  bool hasOnlyPlainLinks() const;
};

/// By activity, with modes counted from 0.
struct Plan {
  std::vector<Time> starts;
  std::vector<int> modes;
};

Time makespan(const Instance& instance, const Plan& plan);

enum class Durations { Required, Optional };

/// Throws InvalidInput with all the faults found so far, if there are any.
Instance readInstance(const Field& root, Durations durations = Durations::Required);

}  // namespace chalkplan::schedule
