#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "chalkplan.h"
#include "model/run.h"

namespace chalkplan::test {

std::string readFile(const std::string& path);

/// A path under CHALKPLAN_DATA, or nothing, with a printed skip, where it is absent.
std::string sharedPath(const std::string& relative);

struct SharedCase {
  std::string name;
  Value instance;
  std::string status;
  std::string value;
};

/// One problem's rows of cases/expected.csv; none where the data is absent.
std::vector<SharedCase> sharedCases(const std::string& problem);

/// The faults of an instance given as JSON text; none if it is valid.
std::vector<Fault> faultsOf(std::string_view instance);

/// `usual` times CHALKPLAN_ROUNDS, which lengthens the seeded tests.
int rounds(int usual);

/// A run without options or observer, for calling a method directly.
Run plainRun(double timeLimit = 600);

}  // namespace chalkplan::test
