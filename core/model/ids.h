#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "model/field.h"

namespace chalkplan {

/// The ids of one list, by position.
class Ids {
 public:
  Ids() = default;
  /// Reads the `id` and `name` of each row, and makes each row its own owner in messages.
  /// `noun` is what a row is, such as "activity".
  Ids(std::vector<Field>& rows, std::string_view noun);

  int size() const { return static_cast<int>(ids_.size()); }
  const std::string& operator[](int index) const { return ids_[index]; }
  const std::vector<std::string>& all() const { return ids_; }
  std::optional<int> find(const std::string& id) const;
  /// The row that `reference` names, or a fault that opens with `context`, such as "D comes after".
  std::optional<int> resolve(const Field& reference, std::string_view context) const;

  std::vector<std::string> select(const std::vector<int>& indices) const;

 private:
  std::string noun_;
  std::vector<std::string> ids_;
  std::unordered_map<std::string, int> positions_;
};

}  // namespace chalkplan
