// Every statement the engine reasons about is a bound, "x >= v", held in one 64-bit word: the view
// (a variable or its negation) in the high bits and v in the low bits. Nothing is allocated for a
// value, so wide domains cost no more than narrow ones. A Boolean is a variable from 0 to 1.
#pragma once

#include <compare>
#include <cstdint>

namespace chalkplan::engine {

/// A bound on one view. Of two literals on the same view, the greater implies the lesser.
struct Lit {
  static constexpr int valueBits = 42;

  std::uint64_t bits = 0;

  constexpr std::uint32_t view() const { return static_cast<std::uint32_t>(bits >> valueBits); }
  /// "x >= v" becomes "-x >= 1 - v". Values are biased so that this only flips bits.
  constexpr Lit operator~() const { return {bits ^ ((std::uint64_t{2} << valueBits) - 1)}; }
  constexpr Lit operator+(std::int64_t by) const { return {bits + static_cast<std::uint64_t>(by)}; }
  constexpr std::int64_t operator-(Lit other) const {
    return static_cast<std::int64_t>(bits - other.bits);
  }
  // NOLINTNEXTLINE(modernize-use-nullptr): the check misreads the defaulted comparison.
  constexpr auto operator<=>(const Lit&) const = default;
};

/// An integer variable, possibly negated and shifted by a constant.
struct Int {
  /// Bounds, and bounds plus any arc's gap, must stay within plus or minus this.
  static constexpr std::int64_t largest = (std::int64_t{1} << (Lit::valueBits - 1)) - 2;

  Lit nonNegative;

  static constexpr Int ofView(std::uint32_t view) {
    return {Lit{std::uint64_t{view} << Lit::valueBits} + (largest + 1)};
  }

  constexpr std::uint32_t view() const { return nonNegative.view(); }
  constexpr Lit atLeast(std::int64_t value) const { return nonNegative + value; }
  constexpr Lit atMost(std::int64_t value) const { return ~atLeast(value + 1); }
  constexpr Int operator+(std::int64_t by) const { return {nonNegative + -by}; }
  constexpr Int operator-() const { return {atMost(0)}; }
};

/// The first variable of every solver is the constant 0.
inline constexpr Int zero = Int::ofView(0);
inline constexpr Lit always = zero.atLeast(0);
inline constexpr Lit never = ~always;

}  // namespace chalkplan::engine
