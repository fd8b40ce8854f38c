// What Qhull's output formats share. Reals have 16 digits and a trailing space, as there.
#pragma once

#include <memory>
#include <ostream>

#include <fmt/format.h>
#include <fmt/ostream.h>
#include <fmt/ranges.h>

#include "qhull/request.hpp"

namespace taut::cli::qhull {

/// Making one reads the input and does the work. That throws `Failure` where Qhull would.
class Printer {
 public:
  virtual ~Printer() = default;

  void print_outputs(std::ostream& stream) {
    out_ = &stream;
    for (const std::string& flag : request_.outputs)
      flag == "FQ" ? fmt::print(stream, " | {}\n", request_.command) : print(flag);
  }

  void print_summary(std::ostream& stream) {
    out_ = &stream;
    summarise();
    stream << '\n';
  }

 protected:
  /// Each coordinate of a point at infinity.
  static constexpr double infinity = -10.101;

  explicit Printer(const Request& request) : request_(request) {}

  virtual void print(std::string_view flag) = 0;
  virtual void summarise() = 0;

  std::ostream& out() { return *out_; }

  void row(std::span<const double> values, std::string_view end = "\n") {
    fmt::print(out(), "{:6.16g} {}", fmt::join(values, " "), end);
  }

  template <class Numbers>
  void counted(const Numbers& numbers, std::string_view end = "\n") {
    fmt::print(out(), "{}{}{}{}", numbers.size(), numbers.empty() ? "" : " ",
               fmt::join(numbers, " "), end);
  }

  /// How many lists there are, and then each.
  template <class Lists>
  void counted_lists(const Lists& lists) {
    fmt::print(out(), "{}\n", lists.size());
    for (const auto& list : lists) counted(list);
  }

  /// How many numbers there are, and then one to a line.
  template <class Numbers>
  void column(const Numbers& numbers) {
    fmt::print(out(), "{}\n", numbers.size());
    for (const auto number : numbers) fmt::print(out(), "{}\n", number);
  }

  /// Of the summary.
  void line(std::string_view what, std::size_t count, bool always) {
    if (always || count > 0) fmt::print(out(), "  Number of {}: {}\n", what, count);
  }

  void statistics(std::size_t processed) {
    fmt::print(out(), "\nStatistics for:  | {}\n\n", request_.command);
    line("points processed", processed, true);
  }

  const Request& request_;

 private:
  std::ostream* out_ = nullptr;
};

std::unique_ptr<Printer> hull_printer(const Request& request);
std::unique_ptr<Printer> delaunay_printer(const Request& request);
std::unique_ptr<Printer> voronoi_printer(const Request& request);
std::unique_ptr<Printer> halfspace_printer(const Request& request);

}  // namespace taut::cli::qhull
