#include "base/checks/arguments.hpp"

namespace taut::detail {

void refuse_not_finite(std::string_view point, std::string_view role) {
  throw InvalidInput(message(role, " is ", point,
                             ", which is not finite; leave it out or give it real coordinates"));
}

void refuse_empty(std::string_view what) {
  throw InvalidInput(message("an empty hull has no ", what, "; give it at least one point"));
}

}  // namespace taut::detail
