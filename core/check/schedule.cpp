#include "check/schedule.h"

#include <algorithm>

#include "check/rows.h"
#include "check/usage.h"
#include "model/text.h"

namespace chalkplan::schedule {
namespace {

void checkLink(const Instance& instance, const std::vector<Booking>& bookings, int to,
               const Link& link, Verdict& verdict) {
  const auto instant = [&](int activity, bool finish) {
    return bookings[activity].start + (finish ? bookings[activity].mode->duration : 0);
  };
  const bool fromFinish = link.type == LinkType::FS || link.type == LinkType::FF;
  const bool toFinish = link.type == LinkType::FF || link.type == LinkType::SF;
  const Time earliest = instant(link.from, fromFinish) + link.lag;
  if (instant(to, toFinish) >= earliest) return;
  const TimeGrid& grid = instance.grid;
  std::string text = instance.ids[to] + (toFinish ? " finishes at " : " starts at ") +
                     grid.format(instant(to, toFinish)) + ", but must wait until " +
                     grid.format(earliest) + ", ";
  text += link.lag == 0 ? "when "
                        : grid.format(std::abs(link.lag)) + (link.lag > 0 ? " after " : " before ");
  verdict.add(text + instance.ids[link.from] + (fromFinish ? " finishes." : " starts."),
              {instance.ids[link.from], instance.ids[to]});
}

void checkRules(const Instance& instance, const Plan& plan, Verdict& verdict) {
  std::vector<Booking> bookings;
  Time end = 0;
  for (int i = 0; i < instance.size(); ++i) {
    bookings.push_back({instance.ids[i], &instance.mode(i, plan.modes[i]), plan.starts[i]});
    end = std::max(end, plan.starts[i] + bookings[i].mode->duration);
  }
  for (int i = 0; i < instance.size(); ++i) {
    if (plan.starts[i] < 0)
      verdict.add(instance.ids[i] + " starts before time 0.", {instance.ids[i]});
    for (const Link& link : instance.activities[i].after)
      checkLink(instance, bookings, i, link, verdict);
  }
  checkUsage(bookings, instance.resources, instance.grid, verdict);
  verdict.objective = instance.grid.toPeriods(end);
}

}  // namespace

Plan readRows(const Instance& instance, const Field& rows, Verdict& verdict) {
  Plan plan{std::vector<Time>(instance.size()), std::vector<int>(instance.size())};
  std::vector<bool> seen(instance.size());
  for (const Field& item : rows.items()) {
    const std::optional<int> found = instance.ids.resolve(item["id"], "The plan has a row for");
    if (!found) continue;
    const Activity& activity = instance.activities[*found];
    const Field row = item.of(activity.id);
    if (seen[*found]) verdict.add(activity.id + " is in the plan twice.", {activity.id});
    seen[*found] = true;
    plan.modes[*found] = row["mode"].integer(1, static_cast<int>(activity.modes.size()), 1) - 1;
    plan.starts[*found] =
        readStart(row, activity.modes[plan.modes[*found]].duration, instance.grid, verdict);
  }
  for (int i = 0; i < instance.size(); ++i) {
    if (!seen[i]) verdict.add(instance.ids[i] + " is missing from the plan.", {instance.ids[i]});
  }
  return plan;
}

Verdict checkPlan(const Instance& instance, const Field& rows) {
  Verdict verdict;
  checkRules(instance, readRows(instance, rows, verdict), verdict);
  return verdict;
}

Verdict judgePlan(const Instance& instance, const Plan& plan) {
  Verdict verdict;
  checkRules(instance, plan, verdict);
  return verdict;
}

void requireFeasible(const Instance& instance, const Plan& plan) {
  judgePlan(instance, plan).requireFeasible();
}

}  // namespace chalkplan::schedule
