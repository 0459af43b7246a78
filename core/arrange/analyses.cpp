#include "arrange/analyses.h"

#include <algorithm>
#include <string>
#include <tuple>
#include <utility>

#include "arrange/choices.h"
#include "arrange/methods.h"
#include "arrange/paper_model.h"
#include "arrange/solve.h"
#include "model/text.h"

namespace chalkplan::arrange {
namespace {

constexpr size_t mostPairsListed = 500;
// Beyond this the full model's file runs to megabytes.
constexpr int mostForFullFile = 12;
constexpr double secondsToFindRows = 20;
constexpr double shortRun = 0.2;

/// Sets `lp`, or the `reason` why there is none.
void writeModel(const Instance& instance, Value& formulation) {
  std::optional<std::string> reason = whyImpossible(instance);
  if (!reason) reason = whyRefused(instance, rowGenerationMethod);
  if (instance.size() == 1) reason = "With one activity there is no pair, so the model is empty.";
  const Value noOptions = Value::object();
  Findings findings;
  Run run({.timeLimit = secondsToFindRows}, Field(noOptions, findings));
  const std::optional<Weights> weights = reason ? std::nullopt : Weights::build(instance, run);
  const std::string tooSlow =
      "The full model is too large to write, and row generation did not "
      "find the rows that matter within " +
      counted(secondsToFindRows, "second") + ".";
  if (!weights) {
    formulation.set("reason", reason.value_or(tooSlow));
    return;
  }

  const PaperModel paper(instance, *weights, PaperModel::Pairs::All);
  lp::Model model;
  model.sense = lp::Sense::Maximise;
  for (const Link& pair : paper.pairs()) {
    const std::string name = "x_" + std::to_string(pair.a + 1) + "_" + std::to_string(pair.b + 1);
    model.add(lp::Column::binary(pair.value, name));
  }
  model.rows = paper.firstRows();
  model.comments.emplace_back("x_p_q is 1 where activities p and q are neighbours.");
  std::vector<std::vector<int>> sets;
  if (instance.size() <= mostForFullFile) {
    sets = everySubset(instance.size());
  } else {
    Incumbent best = firstIncumbent(instance);
    std::optional<Cycles> cycles = solveByRowGeneration(instance, *weights, best, run);
    if (!cycles) {
      formulation.set("reason", tooSlow);
      return;
    }
    sets = std::move(*cycles);
    model.comments.push_back("The full model has " + describeFullRowCount(instance) + " rows.");
    model.comments.emplace_back("These are the ones that row generation needed. The optimal value");
    model.comments.emplace_back("is the same, though a tied solution may hold a cycle.");
  }
  for (size_t index = 0; index < sets.size(); ++index) {
    model.rows[model.add(paper.cycleRow(sets[index]))].name = "cycle_" + std::to_string(index + 1);
  }
  for (int index = 0; index < instance.size(); ++index) {
    model.comments.push_back("Activity " + std::to_string(index + 1) + ": " + instance.ids[index]);
  }
  formulation.set("lp", lp::toLpFile(model));
}

}  // namespace

Value compareMethods(const Instance& instance, Run& run) {
  Value methods = Value::array();
  int methodsLeft = whyRefused(instance, fullModelMethod) ? 2 : 3;
  for (const std::string_view method : {exactMethod, rowGenerationMethod, fullModelMethod}) {
    Run part = run.part(1.0 / std::max(1, methodsLeft--));
    const Value result = solve(instance, method, part);
    double seconds = part.seconds();
    // A first run also pays for compiling the code, which can outweigh a small solve.
    if (seconds < shortRun && part.secondsLeft() > shortRun) {
      const double start = part.seconds();
      solve(instance, method, part);
      seconds = std::min(seconds, part.seconds() - start);
    }
    Value row = Value::object({{"method", method}, {"seconds", seconds}});
    for (const char* key : {"status", "objective", "reason"}) {
      if (const Value* value = result.find(key)) row.set(key, *value);
    }
    row.merge(result["stats"]);
    if (method == fullModelMethod) {
      row.set("variables", pairCount(instance.size()));
      row.set("rows", fullRowCount(instance));
    }
    methods.push(std::move(row));
  }
  return Value::object({{"methods", std::move(methods)}});
}

Value heaviestPairs(const Instance& instance, Run& run) {
  const std::optional<Weights> weights = Weights::build(instance, run);
  if (!weights) return Value::object({{"pairs", Value::array()}});
  const auto heavier = [](const Link& p, const Link& q) {
    return std::tie(q.value, p.a, p.b) < std::tie(p.value, q.a, q.b);
  };
  std::vector<Link> pairs;
  for (int a = 0; a < instance.size(); ++a) {
    for (int b = a + 1; b < instance.size(); ++b) {
      const double weight = (*weights)(a, b) + weights->everyPair();
      if (weight > 0) pairs.push_back({a, b, weight});
    }
  }
  const size_t count = pairs.size();
  const size_t kept = std::min(count, mostPairsListed);
  std::partial_sort(pairs.begin(), pairs.begin() + kept, pairs.end(), heavier);
  pairs.resize(kept);
  return Value::object(
      {{"count", count},
       {"pairs", Value::list(pairs, [&](const Link& pair) {
          return Value::array({instance.ids[pair.a], instance.ids[pair.b], pair.value});
        })}});
}

Value formulate(const Instance& instance, bool withText) {
  Value formulation =
      Value::object({{"variables", pairCount(instance.size())}, {"rows", fullRowCount(instance)}});
  if (withText) writeModel(instance, formulation);
  return formulation;
}

}  // namespace chalkplan::arrange
