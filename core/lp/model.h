#pragma once

#include <limits>
#include <string>
#include <vector>

namespace chalkplan::lp {

inline constexpr double infinity = std::numeric_limits<double>::infinity();

enum class Sense { Minimise, Maximise };

/// A coefficient with its column, or with its row where a column lists its entries.
struct Term {
  int index;
  double coefficient;
};

struct Column {
  double low = 0;
  double high = infinity;
  double cost = 0;
  bool integer = false;
  /// Letters, digits and underscores, from a letter other than e. Never the user's text.
  std::string name = {};

  static Column binary(double cost, std::string name = {}) {
    return {0, 1, cost, true, std::move(name)};
  }
};

/// low ≤ sum of terms ≤ high. Terms of one column add up.
struct Row {
  std::vector<Term> terms;
  double low = -infinity;
  double high = infinity;
  std::string name = {};
};

/// A linear model as plain data. Columns and rows count from 0.
struct Model {
  Sense sense = Sense::Minimise;
  std::vector<Column> columns;
  std::vector<Row> rows;
  /// Lines for the head of the LP file, such as which number is which activity. Any text is safe.
  std::vector<std::string> comments;

  int add(Column column);
  int add(Row row);
};

/// One term for each index, in rising order, without zeros.
std::vector<Term> mergeTerms(std::vector<Term> terms);

/// The model in CPLEX LP format.
std::string toLpFile(const Model& model);

}  // namespace chalkplan::lp
