#include "support/fixtures.h"

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <sstream>

namespace chalkplan::test {

std::string readFile(const std::string& path) {
  std::ifstream file(path, std::ios::binary);
  if (!file) throw std::runtime_error("cannot read " + path);
  std::ostringstream text;
  text << file.rdbuf();
  return text.str();
}

std::string sharedPath(const std::string& relative) {
  const char* folder = std::getenv("CHALKPLAN_DATA");
  std::string path = std::string(folder ? folder : "../shared") + "/" + relative;
  if (std::filesystem::exists(path)) return path;
  std::cout << "skipped: " << path << " is absent\n";
  return "";
}

std::vector<SharedCase> sharedCases(const std::string& problem) {
  std::vector<SharedCase> cases;
  const std::string folder = sharedPath("cases");
  if (folder.empty()) return cases;
  std::istringstream table(readFile(folder + "/expected.csv"));
  for (std::string line; std::getline(table, line);) {
    if (!line.starts_with(problem + "/")) continue;
    std::istringstream cells(line);
    SharedCase& entry = cases.emplace_back();
    for (std::string* cell : {&entry.name, &entry.status, &entry.value}) {
      std::getline(cells, *cell, ',');
    }
    entry.instance = parseJson(readFile(folder + "/" + entry.name));
  }
  return cases;
}

std::vector<Fault> faultsOf(std::string_view instance) {
  try {
    validate(parseJson(instance));
  } catch (const InvalidInput& error) {
    return error.faults();
  }
  return {};
}

int rounds(int usual) {
  const char* factor = std::getenv("CHALKPLAN_ROUNDS");
  return factor ? static_cast<int>(usual * std::stod(factor)) : usual;
}

Run plainRun(double timeLimit) {
  static const Value options = Value::object();
  static Findings findings;
  return {{"exact", timeLimit}, Field(options, findings, "options")};
}

}  // namespace chalkplan::test
