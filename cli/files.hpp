// The arguments that commands share for reading points and for naming an output.
#pragma once

#include <string>
#include <vector>

#include "command.hpp"
#include "taut/reader.hpp"

namespace taut::cli {

/// Adds --from, --columns, --where and the others that say how a file is read.
void add_read_arguments(std::vector<Argument>& arguments, ReadOptions& options);

/// Throws `UsageError` if --columns names too few or too many.
void check_columns(const ReadOptions& options);

/// Those after the ones already `printed`. Returns how many there are in all.
std::size_t print_warnings(const PointReader& reader, std::size_t printed);

/// Prints a finished reader's warnings, and how many rows it skipped.
void report(const PointReader& reader, std::size_t printed = 0);

/// Throws `UsageError` if both are standard input.
void check_inputs(const std::string& first, const std::string& second);

Argument files_argument(std::vector<std::string>& files);
Argument threads_argument(std::uint64_t& threads);
unsigned thread_count(std::uint64_t threads);

struct OutputChoice {
  std::string path;
  std::string format;

  /// Adds -o and --to.
  void add_arguments(std::vector<Argument>& arguments, const std::vector<std::string>& formats);

  /// --to, or else the extension of -o; empty if neither is given.
  [[nodiscard]] std::string resolve(const std::vector<std::string>& formats) const;
  /// The same, but "summary" if neither is given.
  [[nodiscard]] std::string resolve_or_summary(const std::vector<std::string>& formats) const;
};

/// Throws `UsageError` if --binary is given for a format that has only text.
void check_binary(bool binary, const std::string& format);

}  // namespace taut::cli
