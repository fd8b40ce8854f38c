// What `taut hull` has been asked for.
#pragma once

#include <string>
#include <vector>

#include "files.hpp"
#include "loading.hpp"
#include "output.hpp"
#include "reshaping.hpp"
#include "taut/writer.hpp"

namespace taut::cli {

struct HullRequest {
  std::vector<std::string> files;
  ReadOptions reading;
  OutputChoice output;
  WriteOptions writing;
  std::string algorithm = "automatic";
  std::uint64_t threads = 0, max_facets = 0;
  Reshaping reshaping;
  std::vector<double> percents;
  bool boundary = false, vertices_only = false, globe = false;

  [[nodiscard]] bool is_grouped() const { return !reading.group_column.empty(); }

  /// Once the loader has finished: gives the writer what it read, and notes for `count` hulls.
  void describe_input(const Loader& loader, std::size_t count) {
    loader.describe(writing);
    writing.notes.resize(count);
    for (std::size_t g = 0; is_grouped() && g < count; ++g)
      writing.notes[g].group = loader.group_names()[g];
  }

  template <class Shape>
  void write(const std::vector<Shape>& shapes, const std::string& format) const {
    write_output(output.path, [&](std::ostream& out) {
      is_grouped() || percents.size() > 1 ? write_groups(out, shapes, format, writing)
                                          : write_hull(out, shapes[0], format, writing);
    });
  }
};

/// Throws `UsageError` if an option is given that only the ordinary hulls take. `reason` says what
/// excludes it.
void refuse_flat_options(const HullRequest& request, std::string_view reason);

/// --globe. The first throws `UsageError` for options that need flat space.
void check_globe(const HullRequest& request, const std::string& format);
void run_globe_hull(HullRequest& request, Loader& loader, const std::string& format);

/// For points that are neither 2D nor 3D.
void run_wide_hull(HullRequest& request, Loader& loader, const std::string& format);

/// --vertices-only, in any dimension. The first throws `UsageError` for options that need facets.
void check_vertices_only(const HullRequest& request, const std::string& format);
void run_vertices_only(HullRequest& request, Loader& loader, const std::string& format);

}  // namespace taut::cli
