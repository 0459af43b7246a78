#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace chalkplan {

/// Plain data in the shape of JSON: what instances, options and results are made of.
/// It keeps the JSON library, which is slow to compile and large to ship, in one file.
class Value {
 public:
  enum class Kind : std::uint8_t { Null, Boolean, Number, Text, Array, Object };

  Value() noexcept;
  Value(const Value& other);
  Value(Value&& other) noexcept;
  Value& operator=(const Value& other);
  Value& operator=(Value&& other) noexcept;
  ~Value();

  Value(double number) noexcept;
  template <std::integral T>
  Value(T number) noexcept : Value(static_cast<double>(number)) {
    if constexpr (std::same_as<T, bool>) kind_ = Kind::Boolean;
  }
  Value(std::string text) noexcept;
  Value(std::string_view text);
  Value(const char* text);

  static Value array(std::initializer_list<Value> items = {});
  static Value object(std::initializer_list<std::pair<std::string_view, Value>> members = {});

  template <class Range, class Convert>
  static Value list(const Range& range, Convert convert) {
    Value result = array();
    for (const auto& item : range) result.push(convert(item));
    return result;
  }
  template <class Range>
  static Value list(const Range& range) {
    return list(range, [](const auto& item) { return Value(item); });
  }

  Kind kind() const { return kind_; }
  bool isNull() const { return kind_ == Kind::Null; }
  bool boolean() const { return number_ != 0; }
  double number() const { return number_; }
  const std::string& text() const { return text_; }

  /// An array's items, or an object's values in the order of keys().
  const std::vector<Value>& items() const { return items_; }
  const std::vector<std::string>& keys() const { return keys_; }
  std::size_t size() const { return items_.size(); }

  const Value* find(std::string_view key) const;
  /// Null where the key is missing.
  const Value& operator[](std::string_view key) const;

  /// Each of these three returns the value as it is now stored.
  Value& push(Value item);
  Value& set(std::string_view key, Value value);
  /// Adds a member without looking for its key, in constant time.
  Value& append(std::string key, Value value);

  /// Sets every member of another object.
  void merge(Value other);

 private:
  Kind kind_ = Kind::Null;
  double number_ = 0;
  std::string text_;
  std::vector<Value> items_;
  std::vector<std::string> keys_;
};

}  // namespace chalkplan
