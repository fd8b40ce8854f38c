// What the user can say to settle a doubt about a table.
#pragma once

#include <bitset>
#include <string>
#include <string_view>
#include <vector>

namespace taut::detail {

/// In pairs of opposites.
enum class Assumption {
  header,
  no_header,
  comments,
  no_comments,
  multiline_cells,
  stray_quotes,
  totals,
  no_totals,
  thousands,
  no_thousands,
  dates,
  seconds,
};

inline Assumption opposite(Assumption assumption) {
  return static_cast<Assumption>(static_cast<unsigned>(assumption) ^ 1U);
}

std::string_view name_of(Assumption assumption);

class Assumptions {
 public:
  /// Throws for an unknown name, and for opposites.
  explicit Assumptions(const std::vector<std::string>& names);

  [[nodiscard]] bool has(Assumption assumption) const {
    return held_[static_cast<std::size_t>(assumption)];
  }

 private:
  std::bitset<16> held_;
};

}  // namespace taut::detail
