// What passes validation is solved without an internal fault, such as a plan that fails its check.
#include <cstdint>

#include "chalkplan.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace chalkplan;
  try {
    solve(parseJson({reinterpret_cast<const char*>(data), size}),
          Value::object({{"timeLimit", 0.02}}));
  } catch (const InvalidInput&) {
    // A refusal is a right answer. Any other exception ends the run.
  }
  return 0;
}
