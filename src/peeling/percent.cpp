// The points that each group keeps are copied out, hulled as usual, and given their indices back.
#include "taut/percent.hpp"

#include "general/points/points.hpp"
#include "globe/path.hpp"
#include "hull/factory.hpp"
#include "hull/grouping.hpp"
#include "peeling/central.hpp"
#include "system/float_mode.hpp"
#include "taut/groups.hpp"

namespace taut {

using namespace detail;

namespace {

using GroupNumbers = std::span<const std::uint32_t>;

/// The points that are kept, in input order.
struct Kept {
  std::vector<double> coordinates;
  std::vector<std::uint32_t> groups;
  std::vector<std::int64_t> indices;
  /// Of the groups in the input.
  std::vector<std::size_t> sizes;

  template <std::size_t D>
  [[nodiscard]] PointView<D> view() const {
    return {coordinates.data(), indices.size()};
  }
};

/// `choose` takes one group's points, and says of each whether it is kept.
template <class Choose>
Kept keep_central(const Rows<double>& points, GroupNumbers groups, double percent, unsigned threads,
                  const Choose& choose) {
  if (!(percent > 0 && percent <= 100))
    throw InvalidInput(message("percent must be over 0 and at most 100, not ", percent));
  require_one_group_each(points.size(), groups);
  Kept kept;
  count_groups(groups, kept.sizes);
  std::vector<std::size_t> order(points.size());
  const std::vector<std::size_t> starts = sort_into_groups(
      groups, kept.sizes.size(), [&](std::size_t from, std::size_t to) { order[to] = from; });
  std::vector<std::uint8_t> is_kept(points.size());
  for_each_group(kept.sizes, Workers(threads, points.size()), [&](std::size_t g) {
    const auto members = std::span(order).subspan(starts[g], kept.sizes[g]);
    std::vector<double> own;
    own.reserve(members.size() * points.width());
    for (const std::size_t i : members) own.insert(own.end(), points[i].begin(), points[i].end());
    const std::vector<bool> chosen = choose(Rows(std::move(own), points.width()), percent);
    for (std::size_t k = 0; k < members.size(); ++k) is_kept[members[k]] = chosen[k] ? 1 : 0;
  });
  for (std::size_t i = 0; i < points.size(); ++i) {
    if (is_kept[i] == 0) continue;
    kept.coordinates.insert(kept.coordinates.end(), points[i].begin(), points[i].end());
    kept.groups.push_back(groups[i]);
    kept.indices.push_back(static_cast<std::int64_t>(i));
  }
  return kept;
}

template <std::size_t D>
PointViewN of_any_width(PointView<D> points) {
  const auto from = [&](const auto* first) {
    return PointViewN(first, points.size(), D, points.point_stride(), points.coordinate_stride());
  };
  return points.holds_floats() ? from(static_cast<const float*>(points.data()))
                               : from(static_cast<const double*>(points.data()));
}

/// `view_of` presents the kept points as `grouped_hulls` should see them.
template <class ViewOf>
auto central_hulls(PointViewN points, GroupNumbers groups, double percent, const Options& options,
                   const ViewOf& view_of) {
  const FloatMode mode;
  general::require_finite(points);
  const Kept kept =
      keep_central(general::rows_of(points), groups, percent, options.threads, central_points);
  auto hulls = grouped_hulls(view_of(kept), kept.groups, options);
  for (std::size_t g = 0; g < hulls.size(); ++g) {
    HullFactory::renumber(hulls[g], kept.indices, kept.sizes[g]);
    if (points.holds_floats()) HullFactory::set_precision(hulls[g], Precision::floats);
  }
  return hulls;
}

/// The straight distance from the vectors' mean grows with the distance on the globe from the place
/// above it.
std::vector<bool> central_on_globe(const Rows<double>& lon_lat, double percent) {
  std::vector<double> vectors;
  vectors.reserve(3 * lon_lat.size());
  Vector<3> sum{};
  for (std::size_t i = 0; i < lon_lat.size(); ++i) {
    checkpoint(i);
    const Vector<3> v = coordinates(direction_of({lon_lat[i][0], lon_lat[i][1]}).rounded());
    vectors.insert(vectors.end(), v.begin(), v.end());
    sum = add(sum, 1, v);
  }
  if (percent < 100 && std::sqrt(dot(sum, sum)) < 1e-12 * static_cast<double>(lon_lat.size())) {
    throw InvalidInput(
        "the points balance round the globe, so they have no mean to measure from; leave out the "
        "percent");
  }
  return central_points({std::move(vectors), 3}, percent);
}

std::vector<std::uint32_t> one_group(std::size_t points) {
  return std::vector<std::uint32_t>(points);
}

}  // namespace

std::vector<Hull2> grouped_percent_hulls(PointView2 points, std::span<const std::uint32_t> groups,
                                         double percent, const Options& options) {
  return central_hulls(of_any_width(points), groups, percent, options,
                       [](const Kept& kept) { return kept.view<2>(); });
}

std::vector<Hull3> grouped_percent_hulls(PointView3 points, std::span<const std::uint32_t> groups,
                                         double percent, const Options& options) {
  return central_hulls(of_any_width(points), groups, percent, options,
                       [](const Kept& kept) { return kept.view<3>(); });
}

std::vector<HullN> grouped_percent_hulls(PointViewN points, std::span<const std::uint32_t> groups,
                                         double percent, const Options& options) {
  return central_hulls(points, groups, percent, options, [&](const Kept& kept) {
    return PointViewN(kept.coordinates.data(), kept.indices.size(), points.width());
  });
}

std::vector<GlobeHull> grouped_globe_percent_hulls(PointView2 lon_lat,
                                                   std::span<const std::uint32_t> groups,
                                                   double percent, unsigned threads) {
  const FloatMode mode;
  require_degrees(Source<2>(lon_lat));
  const Kept kept = keep_central(general::rows_of(of_any_width(lon_lat)), groups, percent, threads,
                                 central_on_globe);
  std::vector<GlobeHull> hulls = grouped_globe_hulls(kept.view<2>(), kept.groups, threads);
  for (std::size_t g = 0; g < hulls.size(); ++g) {
    Cone cone = GlobeFactory::cone(hulls[g]);
    for (Spot& spot : cone.spots) spot.site.index = kept.indices[spot.site.index];
    hulls[g] = GlobeFactory::make(std::move(cone), kept.sizes[g]);
  }
  return hulls;
}

Hull2 percent_hull(std::span<const Point2> points, double percent, const Options& options) {
  return percent_hull(packed_view<2>(points), percent, options);
}

Hull3 percent_hull(std::span<const Point3> points, double percent, const Options& options) {
  return percent_hull(packed_view<3>(points), percent, options);
}

Hull2 percent_hull(PointView2 points, double percent, const Options& options) {
  const auto hulls = grouped_percent_hulls(points, one_group(points.size()), percent, options);
  return hulls.empty() ? convex_hull(points, options) : hulls[0];
}

Hull3 percent_hull(PointView3 points, double percent, const Options& options) {
  const auto hulls = grouped_percent_hulls(points, one_group(points.size()), percent, options);
  return hulls.empty() ? convex_hull(points, options) : hulls[0];
}

HullN percent_hull(PointViewN points, double percent, const Options& options) {
  const auto hulls = grouped_percent_hulls(points, one_group(points.size()), percent, options);
  return hulls.empty() ? convex_hull(points, options) : hulls[0];
}

GlobeHull globe_percent_hull(std::span<const Point2> lon_lat, double percent, unsigned threads) {
  return globe_percent_hull(packed_view<2>(lon_lat), percent, threads);
}

GlobeHull globe_percent_hull(PointView2 lon_lat, double percent, unsigned threads) {
  const auto hulls =
      grouped_globe_percent_hulls(lon_lat, one_group(lon_lat.size()), percent, threads);
  return hulls.empty() ? GlobeHull() : hulls[0];
}

}  // namespace taut
