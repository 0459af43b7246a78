// Conflict analysis. The blamed literals are true and cannot all hold. Replacing one by its reason
// keeps that so, as does dropping one that another implies. This goes on until one literal of the
// last decision level is left (the first unique implication point); the negations form the clause.
// A literal is blamed at the weakest value that its use needs, which makes the clause more general.
#include <algorithm>

#include "engine/solver.h"

namespace chalkplan::engine {

void Solver::explain(Lit lit, Cause cause, Moment moment, std::vector<Lit>& reason) {
  if (cause.source == Cause::arc) {
    const Arc& arc = arcs_[cause.index];
    reason.push_back(lit + -arc.shift);
    if (arc.when != always) reason.push_back(arc.when);
  } else if (cause.source == Cause::clause) {
    for (const Lit other : literalsOf(cause.index)) {
      if (other.view() != lit.view()) reason.push_back(~other);
    }
  } else {
    const std::span<const std::int64_t> note(notes_.data() + cause.index + 1,
                                             static_cast<std::size_t>(notes_[cause.index]));
    if (cause.source == Cause::stated) {
      for (const std::int64_t bits : note) reason.push_back({static_cast<std::uint64_t>(bits)});
    } else {
      propagators_[cause.source]->explain(*this, lit, note, moment, reason);
      work_ += 30;
    }
  }
}

void Solver::blame(Lit lit) {
  if (isBlamed(lit)) return;
  const Moment moment = momentOf(lit);
  if (moment < 0) return;
  Blame& entry = blame_[lit.view()];
  if (entry.moment < 0) {
    blamedViews_.push_back(lit.view());
  } else if (trail_[entry.moment].level == level()) {
    --openBlames_;
  }
  if (trail_[moment].level == level()) ++openBlames_;
  entry = {lit, moment};
}

Lit Solver::findImplicationPoint() {
  openBlames_ = 0;
  for (const Lit lit : conflict_) blame(lit);
  for (Moment at = now() - 1;; --at) {
    const Event& event = trail_[at];
    Blame& entry = blame_[event.lit.view()];
    if (entry.moment != at) continue;
    const Lit lit = entry.lit;
    if (openBlames_ == 1) return lit;
    bump(lit);
    entry = {};
    --openBlames_;
    if (event.cause.source == Cause::clause) rewardClause(event.cause.index);
    reason_.clear();
    explain(lit, event.cause, at, reason_);
    work_ += 5 + 2 * static_cast<std::int64_t>(reason_.size());
    for (const Lit cause : reason_) blame(cause);
  }
}

// Whether `lit`, which became true at `moment`, follows from blamed literals older than `limit`.
// Leaning only on older literals rules out two of them excusing each other.
bool Solver::isRedundant(Lit lit, Moment moment, Moment limit, int depth) {
  constexpr int deepest = 12;
  const Event& event = trail_[moment];
  if (event.cause.source == Cause::decision || depth > deepest || levelInClause_[event.level] == 0)
    return false;
  if (lit <= redundantUpTo_[moment]) return true;
  if (neededFrom_[moment] != Lit{} && lit >= neededFrom_[moment]) return false;
  const std::size_t begin = reason_.size();
  explain(lit, event.cause, moment, reason_);
  work_ += 3 + static_cast<std::int64_t>(reason_.size() - begin);
  bool redundant = true;
  for (std::size_t at = begin; redundant && at < reason_.size(); ++at) {
    const Lit cause = reason_[at];
    if (isBlamed(cause) && blame_[cause.view()].moment < limit) continue;
    const Moment since = momentOf(cause);
    redundant = since < 0 || isRedundant(cause, since, limit, depth + 1);
  }
  reason_.resize(begin);
  (redundant ? redundantUpTo_ : neededFrom_)[moment] = lit;
  judged_.push_back(moment);
  return redundant;
}

// Leaves in kept_ the moments of the blamed literals that the clause needs, oldest first.
void Solver::minimise() {
  kept_.clear();
  for (const std::uint32_t view : blamedViews_) {
    if (blame_[view].moment >= 0) kept_.push_back(blame_[view].moment);
  }
  std::sort(kept_.begin(), kept_.end());
  kept_.erase(std::unique(kept_.begin(), kept_.end()), kept_.end());
  kept_.pop_back();  // The implication point.
  if (redundantUpTo_.size() < trail_.size()) {
    redundantUpTo_.resize(trail_.size());
    neededFrom_.resize(trail_.size());
  }
  levelInClause_.assign(levels_.size() + 1, 0);
  for (const Moment moment : kept_) levelInClause_[trail_[moment].level] = 1;
  reason_.clear();
  std::size_t count = 0;
  for (const Moment moment : kept_) {
    const Lit lit = blame_[trail_[moment].lit.view()].lit;
    bump(lit);
    if (!isRedundant(lit, moment, moment, 0)) kept_[count++] = moment;
  }
  kept_.resize(count);
  for (const Moment moment : judged_) redundantUpTo_[moment] = neededFrom_[moment] = {};
  judged_.clear();
}

// Learns from conflict_, jumps back and asserts the clause. False when the conflict needs no
// decision.
bool Solver::learn() {
  ++conflicts_;
  if (level() == 0) return false;
  Moment newest = -1;
  for (const Lit lit : conflict_) newest = std::max(newest, momentOf(lit));
  if (newest < 0) return false;
  backtrack(trail_[newest].level);

  const Lit point = findImplicationPoint();
  bump(point);
  minimise();
  learned_.assign(1, ~point);
  for (std::size_t at = kept_.size(); at-- > 0;)
    learned_.push_back(~blame_[trail_[kept_[at]].lit.view()].lit);
  for (const std::uint32_t view : blamedViews_) blame_[view] = {};
  blamedViews_.clear();

  backtrack(kept_.empty() ? 0 : trail_[kept_.back()].level);
  if (kept_.empty()) {
    assign(~point, {Cause::decision, 0});
  } else {
    const std::uint32_t clause = storeClause(learned_, 0);
    rewardClause(clause);
    assign(~point, {Cause::clause, clause});
  }
  heap_.age(0.98);
  return true;
}

}  // namespace chalkplan::engine
