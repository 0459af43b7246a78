#include "model/value.h"

namespace chalkplan {

// Out of line, so that each use costs the WebAssembly module a call and no more.
Value::Value() noexcept = default;
Value::Value(const Value& other) = default;
Value::Value(Value&& other) noexcept = default;
Value& Value::operator=(const Value& other) = default;
Value& Value::operator=(Value&& other) noexcept = default;
Value::~Value() = default;

Value::Value(double number) noexcept : kind_(Kind::Number), number_(number) {}
Value::Value(std::string text) noexcept : kind_(Kind::Text), text_(std::move(text)) {}
Value::Value(std::string_view text) : Value(std::string(text)) {}
Value::Value(const char* text) : Value(std::string(text)) {}

Value Value::array(std::initializer_list<Value> items) {
  Value result;
  result.kind_ = Kind::Array;
  result.items_ = items;
  return result;
}

Value Value::object(std::initializer_list<std::pair<std::string_view, Value>> members) {
  Value result;
  result.kind_ = Kind::Object;
  result.keys_.reserve(members.size());
  result.items_.reserve(members.size());
  for (const auto& [key, value] : members) result.append(std::string(key), value);
  return result;
}

const Value* Value::find(std::string_view key) const {
  for (std::size_t i = 0; i < keys_.size(); ++i) {
    if (keys_[i] == key) return &items_[i];
  }
  return nullptr;
}

const Value& Value::operator[](std::string_view key) const {
  static const Value missing;
  const Value* found = find(key);
  return found ? *found : missing;
}

Value& Value::push(Value item) {
  kind_ = Kind::Array;
  return items_.emplace_back(std::move(item));
}

Value& Value::set(std::string_view key, Value value) {
  if (const Value* found = find(key)) return items_[found - items_.data()] = std::move(value);
  return append(std::string(key), std::move(value));
}

Value& Value::append(std::string key, Value value) {
  kind_ = Kind::Object;
  keys_.push_back(std::move(key));
  return items_.emplace_back(std::move(value));
}

void Value::merge(Value other) {
  for (std::size_t i = 0; i < other.keys_.size(); ++i) {
    set(other.keys_[i], std::move(other.items_[i]));
  }
}

}  // namespace chalkplan
