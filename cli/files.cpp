#include "files.hpp"

#include "system/system.hpp"

#include <algorithm>
#include <array>
#include <cctype>

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace taut::cli {

void add_read_arguments(std::vector<Argument>& arguments, ReadOptions& options) {
  arguments.push_back(
      {"--from", &options.format, "FORMAT",
       fmt::format("The input's format, if not detected: {}", fmt::join(input_formats(), ", ")),
       input_formats()});
  arguments.push_back(
      {"--columns", &options.columns,
       std::array{"X,Y[,Z]", "X1,Y1,X2,Y2", "X,Y"}[static_cast<std::size_t>(options.rows)],
       "The columns to read, by name or number from 1"});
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
  if (options.rows == RowKind::point && (count == 1 || count > 3)) {
    throw UsageError("--columns takes two or three names or numbers, such as x,y or 2,3,4");
  }
}

void report(const PointReader& reader) {
  for (const std::string& warning : reader.warnings())
    fmt::print(stderr, "taut: warning: {}\n", warning);
  if (reader.skipped() > 0) {
    fmt::print(stderr, "taut: {}: skipped {} invalid row{}\n", reader.name(), reader.skipped(),
               reader.skipped() == 1 ? "" : "s");
  }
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

}  // namespace taut::cli
