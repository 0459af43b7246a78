// Holds the core's JSON reader to nlohmann's.
#include <bit>
#include <catch2/catch.hpp>
#include <nlohmann/json.hpp>
#include <optional>
#include <set>

#include "io/random_json.h"
#include "support/fixtures.h"

namespace chalkplan::test {
namespace {

using Reference = nlohmann::ordered_json;

/// Nothing for bad syntax or a repeated key, which the library alone would let pass.
std::optional<Reference> readByReference(const std::string& text) {
  using Event = Reference::parse_event_t;
  std::vector<std::set<std::string>> open;
  bool repeated = false;
  const auto watchKeys = [&](int /*depth*/, Event event, const Reference& parsed) {
    if (event == Event::object_start) open.emplace_back();
    if (event == Event::object_end) open.pop_back();
    if (event == Event::key) repeated |= !open.back().insert(parsed.get<std::string>()).second;
    return true;
  };
  Reference read = Reference::parse(text, watchKeys, false);
  if (repeated || read.is_discarded()) return std::nullopt;
  return std::make_optional<Reference>(std::move(read));
}

bool isSame(const Value& ours, const Reference& theirs) {
  using Kind = Value::Kind;
  const auto bits = [](double number) { return std::bit_cast<std::uint64_t>(number); };
  if (ours.isNull()) return theirs.is_null();
  if (ours.kind() == Kind::Boolean) return theirs == ours.boolean();
  if (ours.kind() == Kind::Text) return theirs == ours.text();
  if (ours.kind() == Kind::Number) {
    return theirs.is_number() && bits(ours.number()) == bits(theirs.get<double>());
  }
  const bool isObject = ours.kind() == Kind::Object;
  if (!(isObject ? theirs.is_object() : theirs.is_array()) || ours.size() != theirs.size())
    return false;
  auto their = theirs.begin();
  for (std::size_t i = 0; i < ours.size(); ++i, ++their) {
    if ((isObject && ours.keys()[i] != their.key()) || !isSame(ours.items()[i], *their))
      return false;
  }
  return true;
}

template <class Draw>
void compareWithReference(Draw draw) {
  const int count = rounds(30000);
  Random random(1);
  int accepted = 0;
  for (int round = 0; round < count; ++round) {
    const std::string text = draw(random);
    const std::optional<Reference> theirs = readByReference(text);
    try {
      const Value ours = parseJson(text);
      if (!theirs || !isSame(ours, *theirs)) FAIL("read differently: " << text);
      ++accepted;
    } catch (const InvalidInput& error) {
      if (theirs) FAIL(error.what() << " " << text);
    }
  }
  CHECK(accepted > count / 20);
  CHECK(count - accepted > count / 20);
}

}  // namespace

TEST_CASE("numbers read as in nlohmann JSON, to the bit") {
  compareWithReference(randomJsonNumber);
}

TEST_CASE("texts read as in nlohmann JSON") { compareWithReference(randomJsonText); }

TEST_CASE("whole and damaged documents read as in nlohmann JSON") {
  compareWithReference([](Random& random) {
    std::string text = random.chance(0.05) ? "\xef\xbb\xbf" : "";
    text += randomJson(random, 3);
    return random.chance(0.6) ? damaged(text, random) : text;
  });
}

}  // namespace chalkplan::test
