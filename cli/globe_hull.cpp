// taut hull --globe
#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "gathering.hpp"
#include "taut/percent.hpp"

namespace taut::cli {
namespace {

struct GlobeKind {
  std::size_t width;
  unsigned threads;
  GlobeAccumulator whole{threads};
  GlobeGroupAccumulator groups{threads};

  [[nodiscard]] PointView2 view(std::span<const double> coordinates) const {
    return lon_lat_of(coordinates, width);
  }

  [[nodiscard]] auto grouped_percent_hulls(PointView2 points,
                                           std::span<const std::uint32_t> numbers,
                                           double percent) const {
    return grouped_globe_percent_hulls(points, numbers, percent, threads);
  }

  static auto guard(const auto& call) { return call(); }
};

}  // namespace

void check_globe(const HullRequest& request, const std::string& format) {
  refuse_flat_options(request, "--globe works on the sphere");
  if (request.vertices_only) throw UsageError("--globe has no facets; leave out --vertices-only");
  const std::vector<std::string> formats = globe_formats();
  if (std::ranges::find(formats, format) != formats.end()) return;
  throw UsageError(fmt::format("{} cannot hold a hull on the globe; write one of {}", format,
                               fmt::join(formats, ", ")));
}

void run_globe_hull(HullRequest& request, Loader& loader, const std::string& format) {
  Loaded all;
  request.write(
      gather(GlobeKind{loader.width(), request.reading.threads}, request, loader, format, all),
      format);
}

}  // namespace taut::cli
