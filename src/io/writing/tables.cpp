#include "io/writing/tables.hpp"

#include "io/writing/escapes.hpp"

namespace taut::detail {

void write_table(TextOutput& out, const std::vector<Cells>& rows) {
  std::vector<std::size_t> widths;
  for (const Cells& row : rows) {
    widths.resize(std::max(widths.size(), row.size()));
    for (std::size_t i = 0; i < row.size(); ++i)
      widths[i] = std::max(widths[i], std::min<std::size_t>(row[i].size(), 48));
  }
  for (const Cells& row : rows) {
    for (std::size_t i = 0; i + 1 < row.size(); ++i)
      out.write(fmt::format("{:<{}}  ", row[i], widths[i]));
    out.write(row.back(), "\n");
  }
}

std::vector<Cells> describe_input(const WriteOptions& options) {
  std::vector<Cells> rows;
  if (!options.columns.empty())
    rows.push_back({"columns", on_one_line(fmt::to_string(fmt::join(options.columns, ", ")))});
  if (options.in_degrees)
    rows.push_back({"units", "degrees, taken as planar; taut hull --globe measures in km"});
  std::vector<std::string> kinds;
  for (const auto& [what, count] : options.left_out)
    kinds.push_back(fmt::format("{} {}{}", count, what, count == 1 ? "" : "s"));
  if (!kinds.empty())
    rows.push_back({"left out", on_one_line(fmt::to_string(fmt::join(kinds, ", ")))});
  return rows;
}

Cells coordinate_names(std::size_t width) {
  Cells names(width);
  for (std::size_t k = 0; k < width; ++k)
    names[k] = width <= 3 ? std::string(1, "xyz"[k]) : fmt::format("x{}", k + 1);
  return names;
}

}  // namespace taut::detail
