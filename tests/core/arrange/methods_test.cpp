#include <catch2/catch.hpp>
#include <cmath>

#include "arrange/random_instance.h"
#include "support/fixtures.h"

namespace chalkplan::test {
namespace {

Value solveBy(const Value& instance, const char* method) {
  return solve(instance, Value::object({{"method", method}, {"timeLimit", 600}, {"trace", true}}));
}

/// The proved score is `best`, and no step on the way claims a lower bound.
void requireOptimum(const Value& result, double best) {
  REQUIRE(result["status"].text() == "optimal");
  REQUIRE(std::abs(result["objective"].number() - best) <= 1e-9 * best);
  for (const Value& step : result["trace"]["steps"].items()) {
    REQUIRE(step["bound"].number() >= best * (1 - 1e-9));
  }
}

void compareWithBruteForce(const char* method, int count, int smallest, int largest) {
  Random random(largest);
  for (int round = 0; round < rounds(count); ++round) {
    const Value instance = randomArrangement(random, random.between(smallest, largest));
    INFO(toJson(instance));
    const Value result = solveBy(instance, method);
    if (const std::optional<double> best = bestScore(instance)) {
      requireOptimum(result, *best);
    } else {
      REQUIRE(result["status"].text() == "infeasible");
    }
  }
}

}  // namespace

TEST_CASE("exact agrees with brute force") {
  compareWithBruteForce("exact", 800, 1, 9);
  compareWithBruteForce("exact", 150, 10, 13);
}

TEST_CASE("row generation agrees with brute force") {
  compareWithBruteForce("row-generation", 400, 1, 10);
}

TEST_CASE("the full model agrees with brute force") {
  compareWithBruteForce("full-model", 150, 1, 8);
}

// Instances small enough for brute force seldom need a comb or a branch.
TEST_CASE("exact agrees with row generation where it has to cut and branch") {
  Random random(1);
  int branched = 0;
  for (int round = 0; round < rounds(120); ++round) {
    const int size = random.between(25, 45);
    const int factorSize = random.between(3, 6);
    const Value instance = generate("arrange", Value::object({{"size", size},
                                                              {"factors", 3 * size / factorSize},
                                                              {"factorSize", factorSize},
                                                              {"seed", round}}));
    INFO(toJson(instance));
    const Value result = solveBy(instance, "exact");
    if (result["stats"]["iterations"].number() < 5) continue;
    branched += result["stats"]["nodes"].number() > 1;
    const Value reference = solveBy(instance, "row-generation");
    REQUIRE(reference["status"].text() == "optimal");
    requireOptimum(result, reference["objective"].number());
  }
  CHECK(branched > 0);
}

TEST_CASE("the shared cases are proved") {
  for (const SharedCase& shared : sharedCases("arrange")) {
    INFO(shared.name);
    const Value result = solve(shared.instance, Value::object({{"timeLimit", 600}}));
    CHECK(result["status"].text() == shared.status);
    CHECK(result["objective"].number() == Approx(std::stod(shared.value)).epsilon(0).margin(1e-6));
  }
}

}  // namespace chalkplan::test
