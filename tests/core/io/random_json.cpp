#include "io/random_json.h"

#include <initializer_list>
#include <string_view>

namespace chalkplan::test {
namespace {

template <class T>
T oneOf(Random& random, std::initializer_list<T> options) {
  return options.begin()[random.below(static_cast<int>(options.size()))];
}

std::string lettersFrom(std::string_view alphabet, int count, Random& random) {
  std::string letters;
  while (count-- > 0) letters += alphabet[random.below(static_cast<int>(alphabet.size()))];
  return letters;
}

std::string someDigits(Random& random) {
  const int most = oneOf(random, {2, 8, 20, 60});
  const char* alphabet = oneOf(random, {"0123456789", "0123456789", "0001", "9"});
  return lettersFrom(alphabet, random.between(1, most), random);
}

std::string someSpace(Random& random) {
  return lettersFrom(" \t\r\n", random.below(4) / 2, random);
}

std::string someCodeUnit(Random& random) {
  if (random.chance(0.5)) return "\\u" + lettersFrom("0123456789abcdefABCDEF", 4, random);
  return oneOf(random, {"\\u0000", "\\u007f", "\\u0080", "\\u07ff", "\\u0800", "\\ud7ff", "\\ud800",
                        "\\uDBFF", "\\udc00", "\\uDFFF", "\\ue000", "\\uffff"});
}

std::string someWideBytes(Random& random) {
  const int lead = oneOf(random, {0x80, 0xbf, 0xc0, 0xc1, 0xc2, 0xdf, 0xe0, 0xe1, 0xed, 0xef, 0xf0,
                                  0xf1, 0xf4, 0xf5, 0xf8, 0xff});
  return static_cast<char>(lead) +
         lettersFrom("\x7f\x80\x8f\x90\x9f\xa0\xbf\xc0", random.below(4), random);
}

}  // namespace

std::string randomJsonNumber(Random& random) {
  std::string number = random.chance(0.3) ? "-" : "";
  if (random.chance(0.02)) {
    // Ties and the ends of the range.
    return number +
           oneOf(random,
                 {"9007199254740993", "9007199254740993.0000000001", "18446744073709551615", "1e23",
                  "2.4703282292062327e-324", "2.4703282292062328e-324", "2.2250738585072011e-308",
                  "1.7976931348623158e308", "1.7976931348623159e308", "0e99999999999999999999",
                  "1e99999999999999999999", "1e-99999999999999999999"});
  }
  number += random.chance(0.3) ? "0" : someDigits(random);
  if (random.chance(0.6)) number += "." + someDigits(random);
  if (random.chance(0.5)) {
    number += oneOf(random, {"e", "E", "e+", "e-", "E-0"});
    number += std::to_string(random.below(oneOf(random, {30, 350})));
  }
  return number;
}

std::string randomJsonText(Random& random) {
  std::string text = "\"";
  for (int parts = random.below(4); parts > 0; --parts) {
    const int kind = random.below(12);
    if (kind == 0) text += someWideBytes(random);
    if (kind == 1) text += someCodeUnit(random);
    if (kind == 1 || kind == 2) text += someCodeUnit(random);
    if (kind == 3) text += "\\" + lettersFrom("\"\\/bfnrt", 1, random);
    if (kind == 4) text += oneOf(random, {"é", "→", "😀", "\\ud83d\\uDE00", "\x7f"});
    if (kind > 4) text += lettersFrom("ab {,", random.below(12), random);
  }
  return text + "\"";
}

std::string randomJson(Random& random, int depth) {
  const int kind = random.below(depth > 0 ? 7 : 3);
  if (kind == 0) return oneOf(random, {"true", "false", "null"});
  if (kind == 1) return randomJsonNumber(random);
  if (kind == 2) return randomJsonText(random);
  const bool isObject = kind % 2 == 0;
  std::string text = (isObject ? "{" : "[") + someSpace(random);
  for (int left = random.below(4); left > 0; --left) {
    if (isObject) text += randomJsonText(random);
    if (isObject) text += someSpace(random) + ":";
    text += someSpace(random);
    text += randomJson(random, depth - 1);
    text += someSpace(random) + (left > 1 ? "," : "");
  }
  return text + (isObject ? "}" : "]");
}

std::string damaged(std::string text, Random& random) {
  const int at = random.below(static_cast<int>(text.size()));
  if (random.chance(0.2)) return text.substr(0, at);
  std::string added = lettersFrom("{}[],:\"\\-+.0eu", random.below(2), random);
  if (random.chance(0.3)) added = static_cast<char>(random.below(256));
  return text.replace(at, random.below(2), added);
}

}  // namespace chalkplan::test
