#include "model/ids.h"

namespace chalkplan {
namespace {

/// Every field below a row carries its owner, so a very long id would multiply the memory.
constexpr std::size_t longestOwner = 200;

}  // namespace

Ids::Ids(std::vector<Field>& rows, std::string_view noun) : noun_(noun) {
  for (Field& row : rows) {
    const std::string place = noun_ + " " + std::to_string(ids_.size() + 1);
    const Field field = row.of(place)["id"];
    const std::string id = field.text();
    if (id.empty()) {
      if (field.is(Value::Kind::Text)) field.fault("The id of " + place + " is empty.");
    } else if (!positions_.emplace(id, size()).second) {
      field.fault("The id " + id + " is taken by an earlier " + noun_ + ".");
    }
    ids_.push_back(id);
    row = row.of(id.empty() || id.size() > longestOwner ? place : id);
    row["name"].text("");
  }
}

std::optional<int> Ids::find(const std::string& id) const {
  const auto found = positions_.find(id);
  return found == positions_.end() ? std::nullopt : std::optional(found->second);
}

std::optional<int> Ids::resolve(const Field& reference, std::string_view context) const {
  const std::string id = reference.text();
  const std::optional<int> index = find(id);
  if (!index && reference.is(Value::Kind::Text)) {
    reference.fault(std::string(context) + " " + id + ", but there is no " + noun_ + " " + id +
                    ".");
  }
  return index;
}

std::vector<std::string> Ids::select(const std::vector<int>& indices) const {
  std::vector<std::string> result;
  result.reserve(indices.size());
  for (const int index : indices) result.push_back(ids_[index]);
  return result;
}

}  // namespace chalkplan
