#include "io/benchmark.h"

#include <catch2/catch.hpp>
#include <string>

#include "support/fixtures.h"

namespace chalkplan {
namespace {

const std::string psplib = R"(************************
file with basedata            : renewable.bas
jobs (incl. supersource/sink ):  3
RESOURCES
  - renewable                 :  1   R
  - nonrenewable              :  1   N
  - doubly constrained        :  0   D
************************
PRECEDENCE RELATIONS:
jobnr.    #modes  #successors   successors
   1        1          2           2   3
   2        2          1           3
   3        1          0
************************
REQUESTS/DURATIONS:
jobnr. mode duration  R 1  N 1
------------------------
  1      1     0       0    0
  2      1     4       2    7
         2     6       1    0
  3      1     5       3    0
************************
RESOURCEAVAILABILITIES:
  R 1  N 1
    3    9
************************
)";

const std::string patterson = "3 1\n\n4\n\n0 0 2 2\n3\n5 2 1 3\n1 4 0\n";

std::string replaced(std::string text, const std::string& from, const std::string& to) {
  for (auto at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size())) {
    text.replace(at, from.size(), to);
  }
  return text;
}

std::string refusal(const std::string& text) {
  try {
    readBenchmark(text);
  } catch (const InvalidInput& error) {
    return error.faults()[0].path + ": " + error.faults()[0].message;
  }
  return "accepted";
}

TEST_CASE("PSPLIB text gives its modes, links and both kinds of resource") {
  const std::string expected = toJson(parseJson(R"({"version": 1, "problem": "schedule",
    "resources": [{"id": "R1", "capacity": 3}, {"id": "N1", "capacity": 9, "renewable": false}],
    "activities": [{"id": "1", "duration": 0},
      {"id": "2", "after": ["1"], "modes": [{"duration": 4, "uses": {"R1": 2, "N1": 7}},
                                            {"duration": 6, "uses": {"R1": 1}}]},
      {"id": "3", "after": ["1", "2"], "duration": 5, "uses": {"R1": 3}}]})"));
  for (const char* lineEnd : {"\n", "\r\n", "\r", " \t\n\n"}) {
    CHECK(toJson(readBenchmark(replaced(psplib, "\n", lineEnd))) == expected);
  }
  CHECK(toJson(readBenchmark("\xEF\xBB\xBF" + psplib + "\x1a")) == expected);
  CHECK(toJson(readBenchmark(replaced(psplib, "         2     6", "  2 2 6"))) == expected);
}

TEST_CASE("Patterson text may break its lines anywhere") {
  const std::string expected = toJson(parseJson(R"({"version": 1, "problem": "schedule",
    "resources": [{"id": "R1", "capacity": 4}],
    "activities": [{"id": "1", "duration": 0},
      {"id": "2", "after": ["1"], "duration": 5, "uses": {"R1": 2}},
      {"id": "3", "after": ["1", "2"], "duration": 1, "uses": {"R1": 4}}]})"));
  for (const char* lineEnd : {"\n", "\r\n", "\r", " "}) {
    CHECK(toJson(readBenchmark(replaced(patterson, "\n", lineEnd))) == expected);
  }
}

TEST_CASE("a fault in a benchmark file names its line and its cause") {
  using Catch::StartsWith;
  const auto with = [](const char* from, const char* to) {
    return refusal(replaced(psplib, from, to));
  };
  CHECK_THAT(with("2   3\n", "2\n"), StartsWith("line 11: Expected 2 successors of job 1"));
  CHECK_THAT(with("2   3\n", "2 4\n"), StartsWith("line 11: Job 1 has the successor 4"));
  CHECK_THAT(with("4       2", "4.5 2"), StartsWith("line 19: Expected the duration as a whole"));
  CHECK_THAT(with("2    7", "2"), StartsWith("line 19: Expected 2 resource uses"));
  CHECK_THAT(with("):  3", "): 5001"), StartsWith("line 3: The limit for the number of jobs"));
  CHECK_THAT(with("):  3", "): 2"), StartsWith("line 11: Job 1 has the successor 3"));
  CHECK_THAT(with("0   D", "1   D"), StartsWith("line 7: The limit for the number of doubly"));
  CHECK_THAT(refusal(patterson + "7"), StartsWith("line 9: There is more text after job 3"));
  CHECK_THAT(refusal("2 101"), StartsWith("line 1: The limit for the number of resources is 100"));
}

TEST_CASE("a benchmark file that is cut off is refused") {
  for (std::size_t length = 0; length <= psplib.rfind('9'); ++length) {
    CHECK(refusal(psplib.substr(0, length)) != "accepted");
  }
  for (std::size_t length = 0; length <= patterson.rfind('0'); ++length) {
    CHECK(refusal(patterson.substr(0, length)) != "accepted");
  }
}

}  // namespace
}  // namespace chalkplan
