// Qhull's flags. They are bare words in any number of arguments, so they are parsed here by hand.
#pragma once

#include <optional>
#include <span>
#include <stdexcept>
#include <string>
#include <vector>

#include "taut/detail/stand_in.hpp"

namespace taut::cli::qhull {

/// With one of Qhull's exit codes.
class Failure : public std::runtime_error {
 public:
  static constexpr int input = 1, singular = 2, memory = 4;

  Failure(int exit_code, const std::string& message)
      : std::runtime_error(message), code(exit_code) {}
  int code;
};

/// `qhull` itself is one of these, by its flags.
enum class Mode { hull, delaunay, voronoi, halfspaces };

struct Request {
  Mode mode = Mode::hull;
  /// In the order given, without "s".
  std::vector<std::string> outputs;
  std::string input = "-", output;
  /// As typed, for the summary.
  std::string command;
  bool summary = false, totals = false, triangulate = false, coplanar = false, interior = false,
       unit_cube = false, allow_short = false;
  /// Qu and Qz.
  bool furthest_site = false, adds_infinity = false;
  detail::Merging merging;
  /// QJ: the size of the joggle, or 0 for the usual one.
  std::optional<double> joggle;
  /// QGn: the point that is left out, and that the facets printed must see; or under QG-n, not.
  std::optional<std::size_t> viewer;
  bool wants_unseen = false;

  [[nodiscard]] bool wants(std::string_view flag) const;

  /// Whether more than the vertices must be held.
  [[nodiscard]] bool needs_all_points() const {
    return coplanar || interior || unit_cube || joggle || viewer || wants("o") || wants("Ft");
  }
};

/// `program` is one of Qhull's five.
Request parse_flags(std::string_view program, std::span<const std::string> arguments);

}  // namespace taut::cli::qhull
