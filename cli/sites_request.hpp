// What `taut delaunay` and `taut voronoi` share.
#pragma once

#include "files.hpp"
#include "loading.hpp"
#include "taut/delaunay.hpp"

namespace taut::cli {

struct SitesRequest {
  std::vector<std::string> files;
  ReadOptions reading;
  OutputChoice output;
  std::uint64_t threads = 0, max_simplices = 0;
  bool furthest_site = false, binary = false;

  /// With a command's `own` after the files.
  std::vector<Argument> arguments(std::vector<Argument> own,
                                  const std::vector<std::string>& formats) {
    own.insert(own.begin(), files_argument(files));
    own.insert(own.end(), {{"--furthest-site", &furthest_site, "",
                            "Go by the furthest point, not the nearest"},
                           {"--max-simplices", &max_simplices, "N",
                            "Stop with an error if the triangulation has over N"},
                           {"--binary", &binary, "", "Write PLY in binary"},
                           threads_argument(threads)});
    output.add_arguments(own, formats);
    add_read_arguments(own, reading);
    return own;
  }

  /// Also settles the threads to read with.
  std::string format_among(const std::vector<std::string>& formats) {
    reading.threads = thread_count(threads);
    std::string format = output.resolve_or_summary(formats);
    if (binary && format != "ply") throw UsageError("--binary needs PLY; add --to ply");
    return format;
  }

  [[nodiscard]] Delaunay triangulate(PointViewN points) const {
    std::optional<Progress> progress;
    if (points.width() > 3) progress.emplace("simplices");
    try {
      return delaunay(points, {furthest_site, reading.threads, max_simplices});
    } catch (const TooManyFacets& error) {
      const std::string text = error.what();
      throw TooManyFacets(text.substr(0, text.rfind("max_")) + "--max-simplices");
    }
  }
};

}  // namespace taut::cli
