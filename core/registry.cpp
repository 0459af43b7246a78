#include "registry.h"

#include <vector>

#include "arrange/problem.h"

#include "count/problem.h"

#include "crew/problem.h"

#include "portfolio/problem.h"

#include "schedule/problem.h"

namespace chalkplan {

const ProblemEntry& findProblem(const Field& name) {
  static const std::vector<ProblemEntry> entries{
      arrange::entry(),

      count::entry(),

      schedule::entry(),

      portfolio::entry(),

      crew::entry(),
  };
  std::vector<std::string_view> names;
  names.reserve(entries.size());
  for (const ProblemEntry& entry : entries) names.push_back(entry.name);
  const int index = name.choice(names);
  if (names[index] != name.value().text()) name.findings().throwIfFaulty();
  return entries[index];
}

}  // namespace chalkplan
