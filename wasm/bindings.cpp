#include <emscripten/bind.h>
#include <emscripten/val.h>

#include <string>

#include "io/json.h"
#include "io/request.h"

namespace {

std::string answer(const std::string& operation, const std::string& input,
                   const std::string& options, emscripten::val onProgress) {
  chalkplan::Observer observer;
  if (!onProgress.isUndefined()) {
    observer.onProgress = [&](const chalkplan::Value& result) {
      return onProgress(chalkplan::toJson(result)).as<bool>();
    };
  }
  return chalkplan::answer(operation, input, options, observer);
}

}  // namespace

EMSCRIPTEN_BINDINGS(chalkplan) { emscripten::function("answer", &answer); }
