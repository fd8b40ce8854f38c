#include "io/reading/assumptions.hpp"

#include <array>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "io/stream/text.hpp"
#include "taut/reader.hpp"

namespace taut::detail {
namespace {

constexpr std::array<std::string_view, 12> all_names{
    "header", "no-header", "comments",  "no-comments",  "multiline-cells", "stray-quotes",
    "totals", "no-totals", "thousands", "no-thousands", "dates",           "seconds"};

}  // namespace

std::string_view name_of(Assumption assumption) {
  return all_names[static_cast<std::size_t>(assumption)];
}

Assumptions::Assumptions(const std::vector<std::string>& names) {
  for (std::string name : names) {
    std::replace(name.begin(), name.end(), '_', '-');
    const std::size_t i = std::find(all_names.begin(), all_names.end(), name) - all_names.begin();
    if (i == all_names.size()) {
      throw InvalidInput(fmt::format("cannot assume {}; choose among {}", quote(name),
                                     fmt::join(all_names, ", ")));
    }
    if (const Assumption other = opposite(static_cast<Assumption>(i)); has(other)) {
      throw InvalidInput(
          fmt::format("cannot assume both {} and {}; choose one", name_of(other), name));
    }
    held_.set(i);
  }
}

}  // namespace taut::detail

std::vector<std::string> taut::assumption_names() {
  return {detail::all_names.begin(), detail::all_names.end()};
}
