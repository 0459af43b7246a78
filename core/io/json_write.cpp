#include <cmath>

#include "io/json.h"
#include "model/text.h"

namespace chalkplan {
namespace {

void writeText(std::string_view text, std::string& out) {
  constexpr std::string_view hex = "0123456789abcdef";
  out += '"';
  for (const char letter : text) {
    const auto byte = static_cast<unsigned char>(letter);
    if (byte < 0x20) {
      out.append("\\u00").append(1, hex[byte / 16]).append(1, hex[byte % 16]);
      continue;
    }
    if (letter == '"' || letter == '\\') out += '\\';
    out += letter;
  }
  out += '"';
}

void write(const Value& value, std::string& out) {
  const bool isObject = value.kind() == Value::Kind::Object;
  if (isObject || value.kind() == Value::Kind::Array) {
    out += isObject ? '{' : '[';
    for (std::size_t i = 0; i < value.size(); ++i) {
      if (i > 0) out += ',';
      if (isObject) {
        writeText(value.keys()[i], out);
        out += ':';
      }
      write(value.items()[i], out);
    }
    out += isObject ? '}' : ']';
  } else if (value.kind() == Value::Kind::Text) {
    writeText(value.text(), out);
  } else if (value.kind() == Value::Kind::Boolean) {
    out += value.boolean() ? "true" : "false";
  } else {
    out += value.isNull() || !std::isfinite(value.number()) ? "null" : formatExact(value.number());
  }
}

}  // namespace

std::string toJson(const Value& value) {
  std::string out;
  write(value, out);
  return out;
}

}  // namespace chalkplan
