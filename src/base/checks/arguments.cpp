#include "base/checks/arguments.hpp"

#include <algorithm>

namespace taut::detail {

void refuse_not_finite(std::string_view point, std::string_view role) {
  throw InvalidInput(message(role, " is ", point,
                             ", which is not finite; leave it out or give it real coordinates"));
}

void refuse_empty(std::string_view what) {
  throw InvalidInput(message("an empty hull has no ", what, "; give it at least one point"));
}

void refuse_zero_direction() {
  throw InvalidInput("the direction is zero; give one that points somewhere");
}

void require_stored(std::size_t vertices, std::span<const std::int64_t> indices,
                    std::int64_t input_size) {
  const auto is_negative = [](std::int64_t index) { return index < 0; };
  if (indices.size() != vertices || input_size < std::ssize(indices) ||
      std::any_of(indices.begin(), indices.end(), is_negative)) {
    throw InvalidInput(
        "a stored hull needs an index from 0 for each vertex, and at least as large an input size");
  }
}

}  // namespace taut::detail
