#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace chalkplan {

/// Walks through text with any line ends, and reads whole numbers. Its faults name the line.
class LineReader {
 public:
  explicit LineReader(std::string_view text) : text_(text) {}

  /// Moves to the next line that is not blank. False at the end of the text.
  bool nextLine();
  /// What is left of the line, from its next word on.
  std::string_view rest() const { return rest_; }
  /// The words left on the line.
  std::size_t wordCount() const;
  /// Whether the rest of the line holds `letters`, given in lower case, among its own letters.
  bool mentions(std::string_view letters) const;
  void skipPast(char mark);

  /// The line's next word as a number from 0 to `most`. `what` names it in a fault.
  std::int64_t number(std::string_view what, double most);
  /// The same, but it may stand on a later line.
  std::int64_t numberAnywhere(std::string_view what, double most);

  [[noreturn]] void fail(const std::string& message) const;

 private:
  void skipBlanks();

  std::string_view text_;
  std::string_view rest_;
  int line_ = 0;
};

}  // namespace chalkplan
