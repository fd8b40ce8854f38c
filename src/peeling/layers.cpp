// In the plane, layers come from `Strips` for as long as each point that leaves pays for O(log n)
// of their work. The rest come from Overmars and van Leeuwen's tree, at O(log^2 n) for each point.
// In space, each is the hull of what is left.
#include "taut/layers.hpp"

#include <bit>

#include "base/checks/finite.hpp"
#include "dynamic/trees/bridge_tree.hpp"
#include "hull/factory.hpp"
#include "hull/tuned/path.hpp"
#include "peeling/strips.hpp"
#include "system/float_mode.hpp"

namespace taut {

using namespace detail;

namespace {

/// For each point taken and each bit of their number: about what the tree would cost.
constexpr std::size_t strip_work_allowed = 4;

/// Layers near the rim are small, so the strips start with the allowance of one point in so many.
constexpr std::size_t strip_advance = 8;

/// The vertices' ids are the stock's numbers.
Ring take_ring(const std::vector<Vertex>& vertices, Stock<2>& stock) {
  checkpoint();
  // Reading first lets the waits for memory overlap.
  Ring ring = Ring::of(vertices.size(), [&](std::size_t i) { return stock.front(vertices[i].id); });
  for (const Vertex& vertex : vertices) stock.pop(vertex.id);
  return ring;
}

void peel_by_strips(Stock<2>& stock, std::vector<Ring>& rings) {
  Strips strips(stock);
  const std::size_t rate = strip_work_allowed * std::bit_width(stock.size());
  for (std::size_t paid = stock.size() / strip_advance;
       !stock.empty() && strips.work() <= rate * paid;)
    paid += rings.emplace_back(take_ring(strips.vertices(), stock)).size();
}

void peel_by_tree(Stock<2>& stock, std::vector<Ring>& rings) {
  BridgeTree tree;
  for (std::size_t i = 0; i < stock.size(); ++i) {
    checkpoint(i);
    if (stock.has(i)) tree.insert({stock.point(i), static_cast<std::int64_t>(i)});
  }
  for (Pace pace; !stock.empty();) {
    std::array<std::vector<Vertex>, 2> chains;
    tree.each([&](const auto& half) {
      collect(half.cursor, chains[static_cast<std::size_t>(half.facing)]);
    });
    const std::vector<Vertex> vertices = close_ring(std::move(chains[0]), chains[1]);
    rings.push_back(take_ring(vertices, stock));
    for (const Vertex& vertex : vertices) {
      pace.step();
      if (!stock.has(vertex.id)) tree.erase(vertex.point);
    }
  }
}

std::vector<Ring> peel(Stock<2> stock, const Workers& /*workers*/) {
  std::vector<Ring> rings;
  peel_by_strips(stock, rings);
  peel_by_tree(stock, rings);
  return rings;
}

std::vector<Polyhedron> peel(Stock<3> stock, const Workers& workers) {
  Sites<3> left(stock.size());
  std::vector<std::size_t> numbers(stock.size());
  for (std::size_t i = 0; i < stock.size(); ++i) left[i] = stock.front(numbers[i] = i);
  std::vector<Polyhedron> layers;
  // Where each input point stands in `left`.
  std::vector<std::size_t> positions;
  const auto place = [&](std::size_t position) {
    const auto index = static_cast<std::size_t>(left[position].index);
    positions.resize(std::max(positions.size(), index + 1));
    positions[index] = position;
  };
  for (std::size_t i = 0; i < left.size(); ++i) place(i);
  while (!left.empty()) {
    checkpoint();
    layers.push_back(tuned_hull(Source<3>(left), workers.sized_for(left.size())));
    for (const std::int64_t index : layers.back().indices) {
      const std::size_t position = positions[index];
      stock.pop(numbers[position]);
      if (!stock.has(numbers[position])) {
        numbers[position] = numbers[left.size() - 1];
        left.pop_back();
      }
      if (position == left.size()) continue;
      left[position] = stock.front(numbers[position]);
      place(position);
    }
  }
  return layers;
}

template <class Hull, std::size_t D>
Layers<Hull> layers_of(const Source<D>& source, unsigned threads, Precision precision) {
  const FloatMode mode;
  const Workers workers(threads, source.size());
  require_finite(source, workers);
  Layers<Hull> layers{{}, std::vector<std::int64_t>(source.size())};
  for (auto& layer : peel(Stock<D>(source), workers)) {
    for (const std::int64_t index : layer.indices) layers.depths[index] = std::ssize(layers.hulls);
    layers.hulls.push_back(HullFactory::make(std::move(layer), source.size(), precision));
  }
  return layers;
}

}  // namespace

Layers<Hull2> convex_layers(std::span<const Point2> points, unsigned threads) {
  return layers_of<Hull2>(Source<2>(points), threads, Precision::doubles);
}

Layers<Hull3> convex_layers(std::span<const Point3> points, unsigned threads) {
  return layers_of<Hull3>(Source<3>(points), threads, Precision::doubles);
}

Layers<Hull2> convex_layers(PointView2 points, unsigned threads) {
  return layers_of<Hull2>(Source<2>(points), threads, precision_of(points));
}

Layers<Hull3> convex_layers(PointView3 points, unsigned threads) {
  return layers_of<Hull3>(Source<3>(points), threads, precision_of(points));
}

}  // namespace taut
