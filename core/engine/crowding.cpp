#include "engine/crowding.h"

#include <algorithm>
#include <utility>

namespace chalkplan::engine {

Crowding::Crowding(Solver& solver, std::span<const Task> tasks, Lanes lanes)
    : lanes_(std::move(lanes)) {
  const auto held = [](const TaskMode& mode, int resource) {
    return mode.duration > 0 ? mode.demandFor(resource) : 0;
  };
  for (const Task& task : tasks) {
    const auto firstMode = static_cast<std::uint32_t>(modes_.size());
    const auto firstRise = static_cast<std::uint32_t>(rises_.size());
    for (const TaskMode& mode : task.modes) {
      const Packed demand = lanes_.pack([&](int resource) { return held(mode, resource); });
      if (demand != 0) modes_.push_back({mode.chosen, mode.duration, demand});
    }
    if (modes_.size() == firstMode) continue;
    if (task.modes.size() == 1) modes_.pop_back();
    Packed least = 0;
    for (const Lanes::Lane& lane : lanes_.lanes) {
      const Ladder& ladder =
          demands_.emplace_back(ladderOf(solver, task.modes, [&](const TaskMode& mode) {
            return held(mode, lane.renewable.resource);
          }));
      least += static_cast<Packed>(ladder.base) << lane.shift;
      for (std::size_t rung = 0; rung < ladder.rungs.size(); ++rung) {
        const auto by = static_cast<Packed>(ladder.valueAt(rung + 1) - ladder.valueAt(rung));
        rises_.push_back({ladder.rungs[rung].reached, by << lane.shift});
      }
    }
    members_.push_back({task.start, task.end, least, firstRise,
                        static_cast<std::uint32_t>(rises_.size()), firstMode,
                        static_cast<std::uint32_t>(modes_.size())});
  }
}

std::vector<Int> Crowding::watched() const {
  std::vector<Int> views;
  for (const Member& member : members_)
    views.insert(views.end(), {member.start, -member.start, member.end, -member.end});
  for (const Rise& rise : rises_) views.push_back(Int{rise.reached});
  return views;
}

// Lists the members that were known to run throughout the stretch, the dearest to mention first.
void Crowding::findCovers(const Solver& solver, const Stretch& stretch, std::int64_t except,
                          Moment moment) {
  covers_.clear();
  for (std::size_t index = 0; index < members_.size(); ++index) {
    const Lit begun = members_[index].start.atMost(stretch.first);
    const Lit lasts = members_[index].end.atLeast(stretch.last + 1);
    if (!solver.isTrue(begun) || !solver.isTrue(lasts) ||
        static_cast<std::int64_t>(index) == except)
      continue;
    const Moment begunSince = solver.momentOf(begun), lastsSince = solver.momentOf(lasts);
    if (begunSince >= moment || lastsSince >= moment) continue;
    covers_.push_back({index,
                       std::max(solver.isBlamed(begun) ? -1 : begunSince,
                                solver.isBlamed(lasts) ? -1 : lastsSince),
                       0});
  }
  std::sort(covers_.begin(), covers_.end(), [](const Cover& a, const Cover& b) {
    return a.since != b.since ? a.since > b.since : a.member < b.member;
  });
}

// Of the overloaded resources, takes the one with the shortest reason.
void Crowding::explainStretch(const Solver& solver, const Stretch& stretch,
                              std::span<const std::int64_t> note, Moment moment,
                              std::vector<Lit>& reason) {
  findCovers(solver, stretch, note[1], moment);
  const std::size_t begin = reason.size();
  std::size_t bestEnd = begin;
  bool explained = false;
  for (std::size_t lane = 0; lane < lanes_.lanes.size(); ++lane) {
    if (lanes_.amountIn(stretch.overloaded, lane) == 0) continue;
    std::int64_t slack = -lanes_.capacityAt(stretch.first, lane) - 1;
    const Ladder* own = nullptr;
    std::size_t ownRungs = 0;
    if (note[0] == modeFitsNowhere) {
      slack += lanes_.amountIn(modes_[static_cast<std::size_t>(note[2])].demand, lane);
    } else if (note[0] != overload) {
      own = &demandOf(static_cast<std::size_t>(note[1]), lane);
      ownRungs = own->reachedBefore(solver, moment);
      slack += own->valueAt(ownRungs);
    }
    for (Cover& cover : covers_) {
      cover.rungs = demandOf(cover.member, lane).reachedBefore(solver, moment);
      slack += demandOf(cover.member, lane).valueAt(cover.rungs);
    }
    for (Cover& cover : covers_) {
      const std::int64_t amount = demandOf(cover.member, lane).valueAt(cover.rungs);
      if (amount <= slack) {
        slack -= amount;
        cover.rungs = 0;
      } else {
        reason.push_back(members_[cover.member].start.atMost(stretch.first));
        reason.push_back(members_[cover.member].end.atLeast(stretch.last + 1));
      }
    }
    if (own != nullptr) slack = own->explain(ownRungs, slack, reason);
    for (const Cover& cover : covers_) {
      if (cover.rungs > 0) slack = demandOf(cover.member, lane).explain(cover.rungs, slack, reason);
    }
    if (!explained || reason.size() - bestEnd < bestEnd - begin) {
      reason.erase(reason.begin() + static_cast<std::ptrdiff_t>(begin),
                   reason.begin() + static_cast<std::ptrdiff_t>(bestEnd));
      bestEnd = reason.size();
    }
    reason.resize(bestEnd);
    explained = true;
  }
}

void Crowding::explain(const Solver& solver, Lit /*lit*/, std::span<const std::int64_t> note,
                       Moment moment, std::vector<Lit>& reason) {
  for (std::size_t at = noteHeader; at < note.size(); at += stretchSize) {
    explainStretch(solver, {note[at], note[at + 1], static_cast<Packed>(note[at + 2])}, note,
                   moment, reason);
  }
  if (note[0] == overload) return;
  const Member& member = members_[static_cast<std::size_t>(note[1])];
  const std::int64_t first = note[noteHeader], last = note[note.size() - 2];
  if (note[0] == startsAfter) {
    reason.push_back(member.end.atLeast(first + 1));
  } else if (note[0] == endsBefore) {
    reason.push_back(member.start.atMost(last));
  } else {
    // The stretches block every start from first - duration + 1 to last.
    const std::int64_t duration = modes_[static_cast<std::size_t>(note[2])].duration;
    const Lit endsInTime = member.end.atMost(last + duration);
    reason.push_back(member.start.atLeast(first - duration + 1));
    reason.push_back(solver.wasTrue(endsInTime, moment) ? endsInTime : member.start.atMost(last));
  }
}

}  // namespace chalkplan::engine
