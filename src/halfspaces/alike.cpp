#include "halfspaces/alike.hpp"

#include "base/random.hpp"
#include "base/sort.hpp"

namespace taut::detail::halfspaces {

using namespace general;

double size_of(Row point) {
  double size = 0;
  for (const double value : point) size = std::max(size, std::abs(value));
  return size;
}

double median_of(std::vector<double> values) {
  const auto middle = values.begin() + std::ssize(values) / 2;
  std::ranges::nth_element(values, middle);
  return *middle;
}

double spread_of(Points points) {
  std::vector<double> distances(64);
  for (std::size_t i = 0; i < distances.size(); ++i) {
    const Row a = points[random_below(points.size(), 2 * i)];
    const Row b = points[random_below(points.size(), 2 * i + 1)];
    for (std::size_t k = 0; k < a.size(); ++k)
      distances[i] = std::max(distances[i], std::abs(a[k] / 2 - b[k] / 2));
  }
  return 2 * median_of(distances);
}

Ids first_alike(Points points, Blur blur,
                const std::function<bool(std::uint32_t, std::uint32_t)>& agree) {
  Ids firsts = first_ids(points.size());
  if (firsts.empty()) return firsts;
  using Place = std::pair<double, std::uint32_t>;
  Buffer<Place> order(points.size());
  for (std::uint32_t id = 0; id < order.size(); ++id)
    order[id] = {std::clamp(along_slant(points[id]).place, -DBL_MAX, DBL_MAX), id};
  const auto [low, high] = std::ranges::minmax(order);
  order = sorted(
      order.size(), [&](std::size_t i) { return order[i]; }, [](const Place& p) { return p.first; },
      low.first, high.first, std::less(), {});
  std::vector<Place> kept;
  for (std::size_t rank = 0; rank < order.size(); ++rank) {
    checkpoint(rank);
    if (rank + 16 < order.size()) prefetch(points[order[rank + 16].second].data());
    const auto [place, id] = order[rank];
    const double start = place - 5 * blur.at(points[id]);
    for (auto other = kept.rbegin();
         firsts[id] == id && other != kept.rend() && other->first >= start; ++other) {
      if (blur.joins(points[id], points[other->second]) && (!agree || agree(id, other->second)))
        firsts[id] = other->second;
    }
    if (firsts[id] == id) kept.push_back(order[rank]);
  }
  Ids lowest = first_ids(firsts.size());
  for (std::uint32_t id = 0; id < firsts.size(); ++id)
    lowest[firsts[id]] = std::min(lowest[firsts[id]], id);
  for (std::uint32_t& first : firsts) first = lowest[first];
  return firsts;
}

}  // namespace taut::detail::halfspaces
