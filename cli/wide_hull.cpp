// taut hull in other dimensions than two and three, and without facets in any.
#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "candidates.hpp"
#include "gathering.hpp"
#include "progress.hpp"
#include "taut/taut.hpp"

namespace taut::cli {
namespace {

void require_format_of_any_width(const std::string& format, std::string_view what) {
  const std::vector<std::string> formats = output_formats_of_any_width();
  if (std::find(formats.begin(), formats.end(), format) != formats.end()) return;
  throw UsageError(
      fmt::format("{} cannot hold {}; write one of {}", format, what, fmt::join(formats, ", ")));
}

void check_wide(const HullRequest& request, std::size_t width, const std::string& format) {
  if (width > max_width) {
    throw InvalidInput(fmt::format(
        "the points have {} coordinates, and facets are built for up to {}; is the array "
        "transposed? If not, pass --vertices-only, which takes up to {}",
        width, max_width, max_width_without_facets));
  }
  require_format_of_any_width(format, fmt::format("a hull of {}D points", width));
  if (request.writing.min_volume_box)
    throw UsageError(fmt::format("--min-volume-box needs 3D points, not {}D", width));
  if (request.reshaping.has_budget()) {
    throw UsageError(fmt::format(
        "--max-vertices, --max-faces and --enclose need 2D or 3D points, not {}D; --tolerance "
        "makes a simpler hull, and --max-facets limits the work",
        width));
  }
}

/// Runs a call that may build facets.
template <class Call>
auto building(const HullRequest& request, const Call& call) {
  const Progress progress("facets");
  try {
    return call();
  } catch (const TooManyFacets&) {
    throw TooManyFacets(
        fmt::format("the hull needs more facets than {}; pass --vertices-only for its vertices "
                    "alone, or {} --max-facets",
                    request.max_facets == 0 ? "an eighth of this machine's memory holds"
                                            : fmt::format("the limit of {}", request.max_facets),
                    request.max_facets == 0 ? "set" : "raise"));
  }
}

struct WideKind {
  const HullRequest& request;
  std::size_t width;
  Options options;
  HullAccumulatorN whole = blaming_the_options([&] { return HullAccumulatorN(width, options); });
  GroupAccumulatorN groups{width, options};

  [[nodiscard]] PointViewN view(std::span<const double> coordinates) const {
    return view_of(coordinates, width);
  }

  [[nodiscard]] auto grouped_percent_hulls(PointViewN points,
                                           std::span<const std::uint32_t> numbers,
                                           double percent) const {
    return taut::grouped_percent_hulls(points, numbers, percent, options);
  }

  auto guard(const auto& call) const { return building(request, call); }
};

}  // namespace

void run_wide_hull(HullRequest& request, Loader& loader, const std::string& format) {
  const std::size_t width = loader.width();
  check_wide(request, width, format);
  const Options options{algorithm_named(request.algorithm), request.reading.threads,
                        static_cast<std::size_t>(request.max_facets)};
  Loaded all;
  std::vector<HullN> hulls =
      gather(WideKind{request, width, options}, request, loader, format, all);
  std::vector<HullNotes>& notes = request.writing.notes;
  for (HullN& hull : hulls) hull = with_precision(std::move(hull), loader.precision());
  if (request.boundary)
    notes[0].boundary = boundary_points(hulls[0], view_of(all.coordinates, width), options.threads);
  if (!request.reshaping.merges_faces()) return request.write(hulls, format);
  std::vector<TidyN> shapes;
  shapes.reserve(hulls.size());
  for (std::size_t g = 0; g < hulls.size(); ++g)
    shapes.push_back(
        building(request, [&] { return request.reshaping.finish(hulls[g], notes[g]); }));
  request.write(shapes, format);
  if (format == "csv") report_costs(notes, true);
}

void check_vertices_only(const HullRequest& request, const std::string& format) {
  refuse_flat_options(request, "--vertices-only builds no facets");
  if (!request.percents.empty()) throw UsageError("--percent does not go with --vertices-only");
  require_format_of_any_width(format, "vertices without their faces");
}

void run_vertices_only(HullRequest& request, Loader& loader, const std::string& format) {
  const std::size_t width = loader.width();
  const Candidates none(width, request.reading.threads);
  std::vector<Candidates> groups(request.is_grouped() ? 0 : 1, none);
  std::int64_t index = 0;
  for (PointBlock block = loader.next(); block.size > 0; block = loader.next()) {
    if (request.is_grouped()) {
      groups.resize(loader.group_names().size(), none);
    } else {
      groups[0].add(block.coordinates, index);
    }
    for (std::size_t i = 0; i < block.groups.size(); ++i) {
      groups[block.groups[i]].add(block.coordinates.subspan(i * width, width),
                                  index + static_cast<std::int64_t>(i));
    }
    index += static_cast<std::int64_t>(block.size);
  }
  std::vector<VertexList> lists;
  lists.reserve(groups.size());
  for (Candidates& group : groups) lists.push_back(std::move(group).vertices());
  request.describe_input(loader, lists.size());
  request.write(lists, format);
}

}  // namespace taut::cli
