#include "peeling/strips.hpp"

#include <algorithm>
#include <cmath>

namespace taut::detail {
namespace {

constexpr auto by_number = [](const Vertex& a, const Vertex& b) { return a.id < b.id; };

std::vector<Vertex> merged_by_number(const std::vector<Vertex>& a, const std::vector<Vertex>& b) {
  std::vector<Vertex> both(a.size() + b.size());
  std::merge(a.begin(), a.end(), b.begin(), b.end(), both.begin(), by_number);
  return both;
}

}  // namespace

Strips::Strips(const Stock<2>& stock) : stock_(stock), by_height_(stock.size()) {
  for (std::size_t i = 0; i < stock.size(); ++i)
    by_height_[i] = {stock.point(i), static_cast<std::int64_t>(i)};
  const auto count =
      static_cast<std::size_t>(std::ceil(std::sqrt(static_cast<double>(stock.size())) / 2));
  for (std::size_t k = 0; k < count; ++k) {
    checkpoint();
    const auto [begin, end] = piece(stock.size(), count, k);
    std::sort(by_height_.data() + begin, by_height_.data() + end,
              [](const Vertex& a, const Vertex& b) { return a.point.y < b.point.y; });
    const double left = stock.point(begin).x;
    const double right = stock.point(end - 1).x;
    strips_[0].push_back({left, right, {begin + 1, end}, by_height_[begin].point.y});
    strips_[1].push_back({left, right, {begin, end - 1}, by_height_[end - 1].point.y});
    awake_[0].push_back(by_height_[begin]);
    awake_[1].push_back(by_height_[end - 1]);
  }
}

std::vector<Vertex> Strips::vertices() {
  std::vector<Vertex> lower = chain(Facing::lower);
  return close_ring(std::move(lower), chain(Facing::upper));
}

// Waking points only moves the chain outward, so what was inside it stays so.
std::vector<Vertex> Strips::chain(Facing facing) {
  std::vector<Vertex>& awake = awake_[static_cast<std::size_t>(facing)];
  std::erase_if(awake, [&](const Vertex& vertex) { return !stock_.has(vertex.id); });
  const std::vector<Vertex> first = scan(awake, facing);
  const std::vector<Vertex> woken = wake_outside(first, facing);
  awake = merged_by_number(awake, woken);
  return scan(merged_by_number(first, woken), facing);
}

std::vector<Vertex> Strips::scan(std::vector<Vertex> sorted, Facing facing) {
  work_ += sorted.size();
  std::size_t size = 0;
  for (std::size_t i = 0; i < sorted.size(); ++i) {
    checkpoint(i);
    size = push_convex(sorted.data(), size, sorted[i], turn_of(facing));
  }
  sorted.resize(size);
  return sorted;
}

std::vector<Vertex> Strips::wake_outside(const std::vector<Vertex>& chain, Facing facing) {
  std::vector<Strip>& strips = strips_[static_cast<std::size_t>(facing)];
  work_ += strips.size();
  std::vector<Vertex> woken;
  std::size_t at_left = 0;
  std::size_t at_right = 0;
  for (Strip& strip : strips) {
    Range& asleep = strip.asleep;
    if (asleep.size() == 0) continue;
    while (at_left < chain.size() && chain[at_left].point.x < strip.left) ++at_left;
    while (at_right < chain.size() && chain[at_right].point.x <= strip.right) ++at_right;
    const auto is_inside = [&](std::size_t edge, const Point2& corner) {
      return side(chain[edge - 1].point, chain[edge].point, corner) == turn_of(facing);
    };
    const bool is_spanned = at_left > 0 && at_right < chain.size();
    const auto is_covered = [&] {
      return is_spanned && is_inside(at_left, {strip.left, strip.y}) &&
             is_inside(at_right, {strip.right, strip.y});
    };
    if (is_covered()) continue;
    const auto before = static_cast<std::ptrdiff_t>(woken.size());
    do {
      const Vertex& outermost = by_height_[facing == Facing::lower ? asleep.begin++ : --asleep.end];
      if (stock_.has(outermost.id)) woken.push_back(outermost);
      if (asleep.size() == 0) break;
      strip.y = by_height_[facing == Facing::lower ? asleep.begin : asleep.end - 1].point.y;
    } while (!is_covered());
    std::sort(woken.begin() + before, woken.end(), by_number);
  }
  return woken;
}

}  // namespace taut::detail
