// Any text is read as a benchmark file or refused, and what is read can be validated.
#include "io/benchmark.h"

#include <cstdint>

#include "chalkplan.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  try {
    chalkplan::validate(chalkplan::readBenchmark({reinterpret_cast<const char*>(data), size}));
  } catch (const chalkplan::InvalidInput&) {
    // A refusal is a right answer. Any other exception ends the run.
  }
  return 0;
}
