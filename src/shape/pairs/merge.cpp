// The hull of two hulls, and whether one holds the other.
#include <algorithm>

#include "hull/factory.hpp"
#include "hull/named.hpp"
#include "planar/chain.hpp"
#include "search/ring_pieces.hpp"
#include "shape/pairs/wrap.hpp"
#include "system/float_mode.hpp"
#include "taut/convex_hull.hpp"

namespace taut {

using namespace detail;

namespace {

/// With fewer vertices in all, hulling them takes less time than looking for a plane between them.
constexpr std::size_t wrap_from = 256;

/// In lexicographic order.
std::vector<Site2> chain_of(const Hull2& hull, Facing facing, std::int64_t offset) {
  std::vector<Site2> chain;
  RingPieces(hull).each([&](const auto& piece) {
    for (std::size_t i = piece.cursor.first; piece.facing == facing && i <= piece.cursor.last; ++i)
      chain.push_back({piece.cursor.at(i).point, piece.cursor.at(i).id + offset});
  });
  if (facing == Facing::upper) std::ranges::reverse(chain);
  return chain;
}

/// Each hull's chains are in order already, so they need only be merged and scanned.
Ring joint_ring(const Hull2& a, const Hull2& b) {
  std::array<std::vector<Site2>, 2> chains;
  for (const Facing facing : both_facings) {
    const std::vector<Site2> first = chain_of(a, facing, 0);
    const std::vector<Site2> second = chain_of(b, facing, a.input_size());
    std::vector<Site2>& both = chains[static_cast<std::size_t>(facing)];
    both.resize(first.size() + second.size());
    std::ranges::merge(first, second, both.begin(), lexicographic);
    both.resize(extend_chain(both.data(), 0, both, turn_of(facing)));
  }
  if (chains[1].size() > 2)
    chains[0].insert(chains[0].end(), chains[1].rbegin() + 1, chains[1].rend() - 1);
  return Ring::of(chains[0]);
}

template <std::size_t D, class Hull>
auto hull_of_vertices(const Hull& a, const Hull& b, const Options& options) {
  Sites<D> sites;
  sites.reserve(a.vertices().size() + b.vertices().size());
  append_vertices(sites, a);
  append_vertices(sites, b, a.input_size());
  require_applicable(options.algorithm, D, sites.size());
  using Result = std::conditional_t<D == 2, Ring, Polyhedron>;
  if (sites.empty()) return Result();
  return named_hull(Source<D>(sites), options.algorithm, Workers(options.threads, sites.size()));
}

template <class Hull, class Result>
Hull as_merged(Result result, const Hull& a, const Hull& b) {
  return HullFactory::make(std::move(result), a.input_size() + b.input_size(),
                           std::max(a.precision(), b.precision()));
}

}  // namespace

Hull2 merge(const Hull2& a, const Hull2& b, const Options& options) {
  const FloatMode mode;
  const bool is_named = options.algorithm != Algorithm::automatic;
  return as_merged(is_named ? hull_of_vertices<2>(a, b, options) : joint_ring(a, b), a, b);
}

Hull3 merge(const Hull3& a, const Hull3& b, const Options& options) {
  const FloatMode mode;
  const std::size_t count = a.vertices().size() + b.vertices().size();
  std::optional<Polyhedron> wrapped;
  if (options.algorithm == Algorithm::automatic && count >= wrap_from)
    wrapped = wrap_both(a, b, Workers(options.threads, count));
  return as_merged(wrapped ? std::move(*wrapped) : hull_of_vertices<3>(a, b, options), a, b);
}

bool Hull2::encloses(const Hull2& other) const {
  const FloatMode mode;
  return joint_ring(*this, other).vertices == vertices_;
}

bool Hull3::encloses(const Hull3& other) const {
  Pace pace;
  return std::ranges::all_of(other.vertices_, [&](const Point3& vertex) {
    pace.step();
    return locate(vertex) != Location::outside;
  });
}

}  // namespace taut
