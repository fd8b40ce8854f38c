#include "query/arguments.hpp"

#include <fmt/format.h>

namespace taut::detail {

void refuse_not_finite(std::span<const double> point, std::string_view role) {
  throw InvalidInput(
      fmt::format("{} is ({}), which is not finite; leave it out or give it real coordinates", role,
                  fmt::join(point, ", ")));
}

}  // namespace taut::detail
