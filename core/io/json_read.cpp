#include <algorithm>
#include <utility>
#include <vector>

#define JSON_NO_IO
#define JSON_HAS_FILESYSTEM 0
#define JSON_HAS_EXPERIMENTAL_FILESYSTEM 0
#define JSON_HAS_RANGES 0
#define JSON_HAS_THREE_WAY_COMPARISON 0
#include <nlohmann/json.hpp>

#include "io/json.h"
#include "model/findings.h"
#include "model/limits.h"

namespace chalkplan {
namespace {

/// Builds a Value from nlohmann's events, whose names are the library's.
class Builder {
 public:
  bool null() { return add({}); }
  bool boolean(bool value) { return add(value); }
  bool number_integer(std::int64_t value) { return add(value); }
  bool number_unsigned(std::uint64_t value) { return add(value); }
  bool number_float(double value, const std::string& /*text*/) { return add(value); }
  bool string(std::string& value) { return add(std::move(value)); }
  bool binary(nlohmann::json::binary_t& /*value*/) { return false; }
  bool start_object(std::size_t /*size*/) { return enter(Value::object()); }
  bool start_array(std::size_t /*size*/) { return enter(Value::array()); }
  bool key(std::string& name) {
    key_ = std::move(name);
    return true;
  }
  bool end_object() {
    refuseRepeatedKey(open_.back()->keys());
    return end_array();
  }
  bool end_array() {
    open_.pop_back();
    return true;
  }
  bool parse_error(std::size_t /*at*/, const std::string& /*token*/, const std::exception& error) {
    std::string message = error.what();
    // The library's own code leads, and the token that it quotes may not be UTF-8.
    message = message.substr(0, message.find("; last read")).substr(message.find(']') + 2);
    throw InvalidInput("", "This is not valid JSON: " + message + ".");
  }

  Value take() { return std::move(root_); }

 private:
  Value& store(Value value) {
    if (open_.empty()) return root_ = std::move(value);
    Value& parent = *open_.back();
    return parent.kind() == Value::Kind::Array ? parent.push(std::move(value))
                                               : parent.append(std::move(key_), std::move(value));
  }
  bool add(Value value) {
    store(std::move(value));
    return true;
  }
  bool enter(Value container) {
    if (open_.size() == limits::jsonDepth) {
      throw InvalidInput("", "The JSON is nested too deeply; the limit is 32 levels.");
    }
    open_.push_back(&store(std::move(container)));
    return true;
  }
  void refuseRepeatedKey(const std::vector<std::string>& keys) {
    sorted_.assign(keys.begin(), keys.end());
    std::sort(sorted_.begin(), sorted_.end());
    const auto twice = std::adjacent_find(sorted_.begin(), sorted_.end());
    if (twice == sorted_.end()) return;
    throw InvalidInput("", "The key \"" + std::string(*twice) + "\" stands twice in one object.");
  }

  Value root_;
  std::vector<Value*> open_;
  std::string key_;
  std::vector<std::string_view> sorted_;
};

}  // namespace

Value parseJson(std::string_view text) {
  if (text.size() > limits::textBytes) {
    throw InvalidInput("", "The JSON is too large; the limit is 10 MB.");
  }
  Builder builder;
  // The parser itself, as json::sax_parse would link the readers of five binary formats too.
  using Input = nlohmann::detail::iterator_input_adapter<const char*>;
  nlohmann::detail::parser<nlohmann::json, Input>(Input(text.data(), text.data() + text.size()))
      .sax_parse(&builder);
  return builder.take();
}

}  // namespace chalkplan
