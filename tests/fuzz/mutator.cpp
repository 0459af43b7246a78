// Changed bytes seldom leave JSON whole, so most mutations here change one value of the tree.
#include <algorithm>
#include <array>
#include <cstdint>
#include <random>
#include <vector>

#include "chalkplan.h"

extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t most);

namespace chalkplan {
namespace {

constexpr std::array numbers{0.0, 1.0,  -1.0, 2.0,     3.0,     7.0, 0.5,  0.01,   0.001, 1e-9,
                             1.1, 99.0, 1e4,  10001.0, 99999.0, 1e6, 1e12, 0x1p31, 1e300, -1e6};

/// Optional fields, which an instance may lack, and values that fit no field.
const Value& extras() {
  static const Value value = parseJson(R"({"stepsPerPeriod": 100, "renewable": false, "lag": -2,
    "type": "SF", "capacity": [0, 3, 1], "returns": [-5, 9, 2], "discountRate": 0.1, "work": 0,
    "modeChoice": "activity", "robust": {"gamma": 1.5, "deviation": 0.3, "protect": "shared"},
    "deviation": 2, "wholeWorkers": true, "importance": 3, "coefficient": 2, "after": [],
    "productivity": {"type": "fitted", "inflection": 1.5, "atMax": 3}, "name": null, "": {}})");
  return value;
}

class Mutator {
 public:
  Mutator(const Value& root, unsigned seed) : random_(seed) {
    collect(root);
    target_ = pick(nodes_);
  }

  Value copy(const Value& value) {
    if (&value == target_) return change(value);
    if (value.size() == 0) return value;
    Value result;
    for (std::size_t i = 0; i < value.size(); ++i) add(result, value, i, copy(value.items()[i]));
    return result;
  }

 private:
  template <class List>
  typename List::value_type pick(const List& list) {
    return list[random_() % list.size()];
  }

  void collect(const Value& value) {
    nodes_.push_back(&value);
    for (const Value& item : value.items()) collect(item);
  }

  static void add(Value& result, const Value& parent, std::size_t at, Value item) {
    if (parent.keys().empty()) {
      result.push(std::move(item));
    } else {
      result.set(parent.keys()[at], std::move(item));
    }
  }

  Value change(const Value& value) {
    const unsigned choice = random_() % 8;
    if (choice == 0) return *pick(nodes_);
    if (value.kind() == Value::Kind::Number) return pick(numbers);
    if (value.kind() == Value::Kind::Object && choice < 5) {
      Value result = value;
      const std::string key = pick(extras().keys());
      result.set(key, extras()[key]);
      return result;
    }
    if (value.size() > 0) return withItemDroppedOrDoubled(value, choice % 2 == 0 ? 0 : 2);
    const Value* other = pick(nodes_);
    while (other->kind() != value.kind()) other = pick(nodes_);
    return *other;
  }

  Value withItemDroppedOrDoubled(const Value& value, int copies) {
    const std::size_t chosen = random_() % value.size();
    Value result = value.keys().empty() ? Value::array() : Value::object();
    for (std::size_t i = 0; i < value.size(); ++i) {
      for (int n = i == chosen ? copies : 1; n > 0; --n) add(result, value, i, value.items()[i]);
    }
    return result;
  }

  std::minstd_rand random_;
  std::vector<const Value*> nodes_;
  const Value* target_;
};

}  // namespace
}  // namespace chalkplan

extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size,
                                               std::size_t most, unsigned seed) {
  using namespace chalkplan;
  if (seed % 8 == 0) return LLVMFuzzerMutate(data, size, most);
  try {
    const Value root = parseJson({reinterpret_cast<const char*>(data), size});
    const std::string text = toJson(Mutator(root, seed).copy(root));
    if (text.size() > most) return size;
    return std::copy(text.begin(), text.end(), data) - data;
  } catch (const InvalidInput&) {
    return LLVMFuzzerMutate(data, size, most);
  }
}
