// A k-d tree over a sample of the simplices gives one near the query, and a walk goes on from there
// (Mücke, Saias and Zhu, "Fast randomized point location without preprocessing"). It crosses any
// side that has the query beyond it, which in a Delaunay triangulation cannot circle.
#include "delaunay/locator.hpp"

#include <algorithm>
#include <bit>

#include "exact/spheres.hpp"
#include "general/filter/sides.hpp"

namespace taut::detail::triangulating {

using namespace general;

namespace {

constexpr std::size_t simplices_per_leaf = 8;

Flat flat_of_first(Points points, const Simplices& simplices) {
  return Flat::of(points, Ids(simplices.corners[0].begin(), simplices.corners[0].end()));
}

/// The sides of a simplex in any dimension, for one thread.
class AnySides {
 public:
  explicit AnySides(const Cloud& cloud) : cloud_(cloud), sides_(cloud), planes_(cloud) {}

  /// Takes the next query, unless that is plainly outside the hull.
  bool take(Row query) {
    query_ = query;
    return cloud_.place(query, placed_.data());
  }

  bool operator()(std::span<const std::int32_t> corners, std::size_t k) {
    const std::size_t width = cloud_.width();
    if (corners.data() != spanned_) span(corners);
    std::array<double, plane_size(max_width)> plane;
    planes_.copy(k, plane.data());
    const double height = height_over(plane.data(), placed_.data(), width);
    const Sign side =
        std::abs(height) > error_of(plane.data(), width)
            ? sign_of(height)
            : sides_.closely(IdSpan(rows_).subspan(k * width, width), query_, placed_.data()).side;
    // Moving the query from the last place to place k takes so many swaps.
    return side == ((width - k) % 2 == 0 ? Sign::negative : Sign::positive);
  }

 private:
  void span(std::span<const std::int32_t> corners) {
    spanned_ = corners.data();
    rows_.clear();
    for (const std::int32_t left_out : corners)
      std::ranges::remove_copy(corners, std::back_inserter(rows_), left_out);
    planes_.span(rows_);
  }

  const Cloud& cloud_;
  Sides sides_;
  Planes planes_;
  Ids rows_;
  const std::int32_t* spanned_ = nullptr;
  Row query_;
  std::array<double, max_width> placed_;
};

}  // namespace

Locator::Locator(Points points, const Simplices& simplices)
    : simplices_(simplices), flat_(flat_of_first(points, simplices)), shadow_(points) {
  if (flat_.axes.empty()) return;
  if (!flat_.planes.empty()) shadow_ = copy_ = select(points, first_ids(points.size()), flat_.axes);
  if (shadow_.width() > 3) cloud_.emplace(shadow_);
  plant_tree();
}

void Locator::plant_tree() {
  const Rows<std::int32_t>& corners = simplices_.corners;
  const std::size_t width = shadow_.width();
  const std::size_t leaves = std::bit_floor(corners.size() / simplices_per_leaf + 1);
  const auto simplex_of = [&](std::size_t sample) { return sample * corners.size() / leaves; };
  std::vector<double> middles(leaves * width);
  for (std::size_t i = 0; i < leaves; ++i) {
    checkpoint(i);
    for (const std::int32_t corner : corners[simplex_of(i)]) {
      for (std::size_t k = 0; k < width; ++k)
        middles[i * width + k] += shadow_[corner][k] / static_cast<double>(width + 1);
    }
  }
  Ids samples = first_ids(leaves);
  for (std::size_t node = 1; node < leaves; ++node) {
    const std::size_t size = leaves / std::bit_floor(node);
    if (size > 1024 || node % 256 == 0) checkpoint();
    const std::span part = std::span(samples).subspan(node * size - leaves, size);
    const auto along = [&](std::size_t k) {
      return [&, k](std::uint32_t i) { return middles[i * width + k]; };
    };
    Split split{0, 0};
    double widest = 0;
    for (std::uint32_t k = 0; k < width; ++k) {
      const auto [low, high] = std::ranges::minmax(part, {}, along(k));
      if (const double side = along(k)(high) - along(k)(low); side > widest) {
        widest = side;
        split.axis = k;
      }
    }
    // The ids break ties, so that every system builds the same tree.
    const auto key = [&](std::uint32_t i) { return std::pair(along(split.axis)(i), i); };
    const auto middle = part.begin() + static_cast<std::ptrdiff_t>(size / 2);
    std::ranges::nth_element(part, middle, {}, key);
    split.value = key(*middle).first;
    splits_.push_back(split);
  }
  for (const std::uint32_t sample : samples)
    starts_.push_back(static_cast<std::int32_t>(simplex_of(sample)));
}

std::int32_t Locator::start_near(const double* query) const {
  std::size_t node = 0;
  while (node < splits_.size())
    node = 2 * node + (query[splits_[node].axis] < splits_[node].value ? 1 : 2);
  return starts_[node - splits_.size()];
}

template <class Beyond>
std::int32_t Locator::walk(const double* query, const Beyond& beyond) const {
  std::int32_t before = -2;
  std::int32_t here = start_near(query);
  for (Pace pace; here >= 0; pace.step()) {
    const std::span<const std::int32_t> corners = simplices_.corners[here];
    const std::span<const std::int32_t> across = simplices_.neighbours[here];
    std::size_t k = 0;
    while (k < corners.size() && (across[k] == before || !beyond(corners, k))) ++k;
    if (k == corners.size()) break;
    before = std::exchange(here, across[k]);
  }
  return here;
}

template <std::size_t D>
std::int32_t Locator::find_fixed(const double* query) const {
  return walk(query, [&](std::span<const std::int32_t> corners, std::size_t k) {
    const auto corner = [&](std::size_t i) { return i == k ? query : shadow_[corners[i]].data(); };
    if constexpr (D == 1) {
      return *corner(1) < *corner(0);
    } else {
      return orientation(simplex_at<D>(corner)) == Sign::negative;
    }
  });
}

void Locator::locate(const PointViewN& queries, Range range, std::int32_t* found) const {
  std::optional<AnySides> sides;
  if (cloud_) sides.emplace(*cloud_);
  const std::size_t width = flat_.axes.size();
  const auto find = [&](Row given) {
    if (!flat_.holds(given)) return -1;
    std::array<double, max_width> query;
    for (std::size_t k = 0; k < width; ++k) query[k] = given[flat_.axes[k]];
    if (sides)
      return sides->take({query.data(), width}) ? walk(query.data(), std::ref(*sides)) : -1;
    if (width == 3) return find_fixed<3>(query.data());
    if (width == 2) return find_fixed<2>(query.data());
    return width == 1 ? find_fixed<1>(query.data()) : 0;
  };
  for_each_block(queries, range, [&](Points block, std::size_t first) {
    checkpoint();
    for (std::size_t i = 0; i < block.size(); ++i) found[first + i] = find(block[i]);
  });
}

}  // namespace taut::detail::triangulating
