#include "schedule/instance.h"

#include <algorithm>
#include <utility>

#include "model/limits.h"

namespace chalkplan::schedule {
namespace {

using GivenModes = std::vector<std::vector<GivenMode>>;

TimeGrid defaultGrid(const GivenModes& modes, const Network& network) {
  std::vector<double> times;
  for (const auto& own : modes) {
    for (const GivenMode& mode : own) times.push_back(mode.duration);
  }
  for (const auto& links : network.after) {
    for (const GivenLink& link : links) times.push_back(link.lag);
  }
  return TimeGrid::fitting(times);
}

/// An activity without a duration still has its `uses` validated.
std::vector<GivenMode> readUntimed(const Field& row, const Ids& resourceIds) {
  Value timed = row.value();
  timed.set("duration", 0);
  return readModes(Field(timed, row.findings(), row.path()).of(row.owner()), resourceIds);
}

Activity planActivity(const Instance& instance, const Field& row,
                      const std::vector<GivenMode>& modes, const std::vector<GivenLink>& links) {
  Activity activity{row.value()["id"].text(), {}, {}};
  for (const GivenMode& mode : modes) {
    const Time duration =
        instance.grid.toSteps(mode.duration, "The duration of " + row.owner(), row.findings());
    activity.modes.push_back(plannedMode(mode, duration, instance.resources));
  }
  for (const GivenLink& link : links) {
    const Time lag = instance.grid.toSteps(link.lag, "A lag before " + row.owner(), row.findings());
    activity.after.push_back({link.from, link.type, lag});
  }
  return activity;
}

}  // namespace

bool Instance::hasOnlyPlainLinks() const {
  return std::all_of(activities.begin(), activities.end(), [](const Activity& activity) {
    return std::all_of(activity.after.begin(), activity.after.end(),
                       [](const Link& link) { return link.type == LinkType::FS && link.lag >= 0; });
  });
}

Time makespan(const Instance& instance, const Plan& plan) {
  Time end = 0;
  for (int activity = 0; activity < instance.size(); ++activity) {
    end = std::max(end,
                   plan.starts[activity] + instance.mode(activity, plan.modes[activity]).duration);
  }
  return end;
}

Instance readInstance(const Field& root, Durations durations) {
  ResourceList resources = readResources(root["resources"]);
  std::vector<Field> rows = root["activities"].someItems(limits::activities, "activities");
  Network network = readNetwork(rows, LinkRule::AnyType);

  Instance instance;
  GivenModes modes;
  for (const Field& row : rows) {
    const bool isObject = row.expectObject({"id", "name", "after", "duration", "uses", "modes"});
    const bool untimed = isObject && durations == Durations::Optional &&
                         !row["duration"].present() && !row["modes"].present();
    modes.push_back(untimed ? readUntimed(row, resources.ids) : readModes(row, resources.ids));
    instance.timed = instance.timed && !untimed;
  }
  instance.grid = TimeGrid::read(root["stepsPerPeriod"], defaultGrid(modes, network));
  root.findings().throwIfFaulty();

  instance.resources = std::move(resources.resources);
  instance.resourceIds = std::move(resources.ids);
  for (std::size_t i = 0; i < rows.size(); ++i) {
    instance.activities.push_back(planActivity(instance, rows[i], modes[i], network.after[i]));
  }
  instance.order = network.graph.topologicalOrder();
  instance.ids = std::move(network.ids);
  instance.graph = std::move(network.graph);
  return instance;
}

}  // namespace chalkplan::schedule
