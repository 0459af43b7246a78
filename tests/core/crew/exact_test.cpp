#include <catch2/catch.hpp>
#include <cmath>

#include "crew/estimate.h"
#include "crew/instance.h"
#include "crew/relations.h"
#include "samples.h"

namespace chalkplan::test {
namespace {

/// Proved, no longer than a known plan, and with a bound that does not rule that plan out.
double requireNoWorseThan(const Site& site, double known) {
  INFO(toJson(site.instance()));
  const Value result = solveWith(site);
  REQUIRE(result["status"].text() == "optimal");
  REQUIRE(result["bound"].number() <= known * (1 + 1e-9));
  REQUIRE(result["objective"].number() <= known * (1 + 1e-5));
  return result["objective"].number();
}

void requireOptimum(const Site& site, double optimum) {
  INFO(toJson(site.instance()));
  REQUIRE(requireNoWorseThan(site, optimum) >= optimum * (1 - 1e-5));
}

TEST_CASE("exact proves every shared case") {
  for (const SharedCase& entry : sharedCases("crew")) {
    INFO(entry.name);
    const Value result = solve(entry.instance);
    CHECK(result["status"].text() == entry.status);
    CHECK(result["objective"].number() == Approx(std::stod(entry.value)).epsilon(1e-5));
  }
}

TEST_CASE("exact agrees with plain enumeration") {
  Random random(1);
  for (int round = 0; round < rounds(40); ++round) {
    const int size = 2 + round % 5;
    const Site site = ordinarySite(random, size, size > 4 ? 0.1 * size - 0.1 : 0.15);
    const Value listed = solveWith(site, "enumeration");
    REQUIRE(listed["status"].text() == "optimal");
    requireOptimum(site, listed["objective"].number());
  }
}

TEST_CASE("no plan on a grid of crews beats exact") {
  Random random(2);
  for (int round = 0; round < rounds(60); ++round) {
    const Site site = ordinarySite(random, 3 + round % 2, 0.2);
    requireNoWorseThan(site, bruteForce(site, round % 2 == 0 ? 40 : 12));
  }
}

TEST_CASE("whole workers agree with brute force") {
  Random random(3);
  for (int round = 0; round < rounds(120); ++round) {
    Site site = ordinarySite(random, 2 + round % 5, 0.25);
    site.whole = true;
    const double optimum = bruteForce(site, static_cast<int>(site.workers));
    requireOptimum(site, optimum);
    if (site.jobs.size() < 5)
      REQUIRE(solveWith(site, "enumeration")["objective"].number() ==
              Approx(optimum).epsilon(1e-5));
  }
}

TEST_CASE("unlinked activities meet the closed forms") {
  Random random(4);
  for (const int size : {2, 3, 7, 12, 30, 100}) {
    Site concave{10, {}};
    Site convex{10, {}};
    const double exponent = random.uniform(0.3, 0.95);
    double norm = 0;
    double series = 0;
    for (int job = 0; job < size; ++job) {
      const double work = random.uniform(1, 9);
      const double steep = random.uniform(1, 2);
      concave.jobs.push_back({work, power(exponent)});
      convex.jobs.push_back({work, power(steep)});
      norm += std::pow(work, 1 / exponent);
      series += work / std::pow(10, steep);
    }
    requireOptimum(concave, std::pow(norm / 10, exponent));
    requireOptimum(convex, series);
  }
}

TEST_CASE("extreme curves and work get a proof that brute force respects") {
  Random random(5);
  for (int round = 0; round < rounds(200); ++round) {
    Site site = extremeSite(random, 2 + round % 4);
    site.whole = site.workers <= 5 && round % 3 == 0;
    if (site.whole) {
      requireOptimum(site, bruteForce(site, static_cast<int>(site.workers)));
    } else {
      requireNoWorseThan(site, bruteForce(site, 5));
    }
  }
}

TEST_CASE("the bounds for large projects never pass the optimum") {
  Random random(6);
  for (int round = 0; round < rounds(60); ++round) {
    Site site = round % 2 == 0 ? extremeSite(random, 5) : ordinarySite(random, 6, 0.35);
    site.whole = round % 3 == 0;
    const Value given = site.instance();
    INFO(toJson(given));
    Findings findings;
    const crew::Project project = crew::readInstance(Field(given, findings)).project(site.workers);
    const double ceiling = crew::serialPlan(project).makespan;
    const double optimum = solveWith(site)["objective"].number() * (1 + 1e-9);
    Run run = plainRun();
    REQUIRE(crew::workerTimeBound(project, ceiling, run).bound <= optimum);
    REQUIRE(crew::pathBound(project, ceiling, 60, run).bound <= optimum);
  }
}

TEST_CASE("what relations deduce holds for the intervals that they were told about") {
  constexpr int size = 8;
  Random random(7);
  for (int round = 0; round < rounds(200); ++round) {
    std::vector<int> starts(size);
    std::vector<int> finishes(size);
    for (int task = 0; task < size; ++task) {
      starts[task] = random.below(8);
      finishes[task] = starts[task] + random.between(1, 4);
    }
    const auto precedes = [&](int a, int b) { return finishes[a] <= starts[b]; };
    crew::Relations relations{std::vector<crew::Mask>(size)};
    for (int told = 0; told < 25; ++told) {
      const int a = random.below(size);
      const int b = (a + random.between(1, size - 1)) % size;
      const bool consistent = precedes(a, b)   ? relations.separate(a, b)
                              : precedes(b, a) ? relations.order(b, a)
                                               : relations.overlap(a, b);
      REQUIRE((consistent && relations.probe()));
    }
    bool allTrue = true;
    for (int a = 0; a < size; ++a) {
      for (const int b : crew::Members(relations[a].later)) allTrue &= precedes(a, b);
      for (const int b : crew::Members(relations[a].apart))
        allTrue &= precedes(a, b) || precedes(b, a);
      for (const int b : crew::Members(relations[a].overlapping))
        allTrue &= !precedes(a, b) && !precedes(b, a);
    }
    REQUIRE(allTrue);
  }
}

TEST_CASE("a stopped search leaves a bound under the optimum") {
  Random random(8);
  for (int round = 0; round < rounds(4); ++round) {
    const Site site = ordinarySite(random, 8, 0.25);
    const double optimum = solveWith(site)["objective"].number();
    for (const double limit : {0.0, 0.001, 0.005}) {
      const Value result = solve(site.instance(), Value::object({{"timeLimit", limit}}));
      REQUIRE(result["bound"].number() <= optimum * (1 + 1e-9));
      REQUIRE(result["objective"].number() >= optimum * (1 - 1e-5));
    }
  }
}

}  // namespace
}  // namespace chalkplan::test
