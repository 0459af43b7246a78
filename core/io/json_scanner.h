// The tokens of JSON, strictly as RFC 8259 has them.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace chalkplan {

/// Whatever is wrong throws InvalidInput, with its line and column.
class JsonScanner {
 public:
  /// Skips a byte order mark.
  explicit JsonScanner(std::string_view text);

  /// Skips white space, and returns the first character of the next token, or 0 at the end.
  char peek();
  /// Each passes the token if it comes next.
  bool take(char mark);
  bool take(std::string_view word);

  /// These two read the token that peek() has found.
  std::string readText();
  /// The double nearest to it.
  double readNumber();

  [[noreturn]] void fail(std::string_view cause) const;

 private:
  char current() const { return at_ < text_.size() ? text_[at_] : '\0'; }
  bool skip(char letter);
  std::string_view readDigits();
  long readExponent();
  char32_t readWideCharacter();
  void readEscape(std::string& out);
  char32_t readCodePoint();
  char32_t readCodeUnit();

  std::string_view text_;
  std::size_t at_ = 0;
};

}  // namespace chalkplan
