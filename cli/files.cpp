#include "files.hpp"

#include "system/system.hpp"

#include <algorithm>
#include <array>
#include <cctype>

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace taut::cli {
namespace {

RowFilter parse_filter(const std::string& text) {
  std::size_t mark = text.find('=');
  if (mark == 0 || mark == std::string::npos || std::string_view("!<>").find(text[mark - 1]) < 3)
    throw UsageError("--where takes a column and its values, such as classification=2,9");
  RowFilter filter{text.substr(0, mark), {}};
  while (mark != std::string::npos) {
    const std::size_t start = mark + 1;
    mark = text.find(',', start);
    filter.values.push_back(text.substr(start, mark - start));
  }
  return filter;
}

}  // namespace

void add_read_arguments(std::vector<Argument>& arguments, ReadOptions& options) {
  arguments.push_back(
      {"--from", &options.format, "FORMAT",
       fmt::format("The input's format, if not detected: {}", fmt::join(input_formats(), ", ")),
       input_formats()});
  arguments.push_back(
      {"--columns", &options.columns,
       std::array{"X,Y,...|all", "X1,Y1,X2,Y2", "X,Y"}[static_cast<std::size_t>(options.rows)],
       options.rows == RowKind::point
           ? "The columns to read, by name or number from 1; or all that hold numbers"
           : "The columns to read, by name or number from 1"});
  arguments.push_back(
      {"--where",
       [&options](const std::string& text) { options.where.push_back(parse_filter(text)); },
       "COLUMN=A,B", "Keep only the rows with one of these values; may be repeated"});
  arguments.push_back(
      {"--sheet", &options.sheet, "NAME", "The sheet of a workbook, by name or number from 1"});
  arguments.push_back({"--member", &options.member, "NAME", "The member of a zip archive"});
  arguments.push_back({"--keep-withheld", &options.keep_withheld, "",
                       "Read the points that a LAS file flags as deleted"});
  arguments.push_back(
      {"--assume", &options.assume, "WHAT",
       fmt::format("Settle a doubt about a table: {}", fmt::join(assumption_names(), ", ")),
       assumption_names()});
  arguments.push_back({"--skip-invalid", &options.skip_invalid, "",
                       "Drop and count the rows that are not points, rather than stop"});
  arguments.push_back({"--decimal-comma", &options.decimal_comma, "",
                       "Read 1,234 as a decimal, where the table leaves that in doubt"});
  arguments.push_back({"--encoding", &options.encoding, "NAME",
                       "The text's encoding, such as cp1251, if not detected"});
}

void check_columns(const ReadOptions& options) {
  const std::size_t count = options.columns.size();
  if (options.rows == RowKind::segment && count != 0 && count != 4) {
    throw UsageError("--columns takes four names or numbers, such as x1,y1,x2,y2");
  }
  if (options.rows == RowKind::sample && count != 0 && count != 2) {
    throw UsageError("--columns takes two names or numbers, such as date,price");
  }
}

std::size_t print_warnings(const PointReader& reader, std::size_t printed) {
  for (const std::string& warning : std::span(reader.warnings()).subspan(printed))
    fmt::print(stderr, "taut: warning: {}\n", warning);
  return reader.warnings().size();
}

void report(const PointReader& reader, std::size_t printed) {
  print_warnings(reader, printed);
  if (reader.skipped() > 0) {
    fmt::print(stderr, "taut: {}: skipped {} invalid row{}\n", reader.name(), reader.skipped(),
               reader.skipped() == 1 ? "" : "s");
  }
}

void check_inputs(const std::string& first, const std::string& second) {
  if (first == "-" && second == "-") throw UsageError("only one input can be standard input");
}

Argument files_argument(std::vector<std::string>& files) {
  return {"FILE", &files, "", "Files of points, taken together; none, or -, is standard input"};
}

Argument threads_argument(std::uint64_t& threads) {
  return {"--threads", &threads, "N", "The most threads to use; 0 is all"};
}

unsigned thread_count(std::uint64_t threads) {
  return static_cast<unsigned>(std::min<std::uint64_t>(threads, 4096));
}

void OutputChoice::add_arguments(std::vector<Argument>& arguments,
                                 const std::vector<std::string>& formats) {
  arguments.push_back(
      {"-o,--output", &path, "OUT", "Write to this file, in the format of its extension"});
  arguments.push_back({"--to", &format, "FORMAT",
                       fmt::format("The output's format: {}", fmt::join(formats, ", ")), formats});
}

std::string OutputChoice::resolve(const std::vector<std::string>& formats) const {
  if (!format.empty() || path.empty()) return format;
  const std::u8string suffix = as_path(path).extension().u8string().erase(0, 1);
  std::string extension(suffix.begin(), suffix.end());
  for (char& c : extension) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  if (std::find(formats.begin(), formats.end(), extension) == formats.end()) {
    throw UsageError(
        fmt::format("cannot tell a format from the name \"{}\"; add --to with one of {}", path,
                    fmt::join(formats, ", ")));
  }
  return extension;
}

std::string OutputChoice::resolve_or_summary(const std::vector<std::string>& formats) const {
  const std::string chosen = resolve(formats);
  return chosen.empty() ? "summary" : chosen;
}

void check_binary(bool binary, const std::string& format) {
  if (binary && format != "stl" && format != "ply")
    throw UsageError("--binary needs STL or PLY; add --to stl");
}

}  // namespace taut::cli
