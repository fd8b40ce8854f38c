// One condition of --where.
#pragma once

#include <algorithm>
#include <cmath>
#include <string>
#include <vector>

#include "io/stream/encoding.hpp"
#include "io/stream/text.hpp"

namespace taut::detail {

class Filter {
 public:
  explicit Filter(const std::vector<std::string>& values) {
    for (const std::string& value : values) {
      texts_.emplace_back(trim(value));
      if (const auto number = parse_number(trim(value))) numbers_.push_back(*number);
    }
  }

  [[nodiscard]] bool keeps(double number, char /*decimal_mark*/) const {
    return std::find(numbers_.begin(), numbers_.end(), number) != numbers_.end();
  }

  [[nodiscard]] bool keeps(std::string_view text, char decimal_mark) const {
    if (std::find(texts_.begin(), texts_.end(), to_utf8(text)) != texts_.end()) return true;
    // Long identifiers may differ and yet round to one double.
    const std::optional<double> number = parse_number(text, decimal_mark);
    return number && std::abs(*number) < 0x1p53 && keeps(*number, decimal_mark);
  }

 private:
  std::vector<std::string> texts_;
  std::vector<double> numbers_;
};

}  // namespace taut::detail
