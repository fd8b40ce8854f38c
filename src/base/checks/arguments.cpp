#include "base/checks/arguments.hpp"

#include <fmt/format.h>

namespace taut::detail {

void refuse_not_finite(std::span<const double> point, std::string_view role) {
  throw InvalidInput(
      fmt::format("{} is ({}), which is not finite; leave it out or give it real coordinates", role,
                  fmt::join(point, ", ")));
}

void refuse_empty(std::string_view what) {
  throw InvalidInput(fmt::format("an empty hull has no {}; give it at least one point", what));
}

}  // namespace taut::detail
