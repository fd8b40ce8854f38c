// Insertion after Bowyer ("Computing Dirichlet tessellations") and Watson ("Computing the
// n-dimensional Delaunay tessellation"): walk to a site, remove the cells that conflict with it,
// and join it to the rim of that cavity. It is the beneath-beyond step on the lifted points.
//
// A walk crosses any side that has the site beyond it. That cannot circle, since each step lowers
// the lifted site against the cell's plane.
#include "delaunay/tuned/insertion.hpp"

#include <numeric>
#include <type_traits>

#include "delaunay/tuned/conflict.hpp"
#include "general/mesh/ridges.hpp"

namespace taut::detail::triangulating {
namespace {

/// Slots are taken so many at a time.
constexpr std::uint32_t batch_size = 64;

/// A rim with more sides than this does not fit the table of edges.
constexpr std::size_t small_rim = 64;
/// Odd, so that its rows spread over the cache.
constexpr std::size_t table_side = 3 * small_rim + 1;

std::uint32_t mask_of(bool is_set) { return 0 - std::uint32_t{is_set}; }

/// A list that is pushed to without checks, once there is room.
struct Scratch {
  Buffer<std::uint32_t> items;
  std::size_t size = 0;

  std::uint32_t& operator[](std::size_t i) { return items[i]; }
};

template <std::size_t D>
class Inserter {
 public:
  Inserter(Complex<D>& complex, Range /*sites*/)
      : complex_(complex), edges_(D == 3 ? table_side * table_side : 0) {}

  template <class Owns>
  std::uint32_t insert(std::uint32_t site, std::uint32_t start, const Owns& owns) {
    checkpoint(site);
    const std::uint32_t seed = walk(site, start, owns);
    if (seed == none) return none;
    if (dig(site, seed, owns) && find_slots(std::is_same_v<Owns, Everything>)) return fill(site);
    for (std::size_t i = 0; D == 3 && i < cavity_.size; ++i)
      complex_.twins[cavity_[i]][0] = first_twins_[i];
    return none;
  }

  void finish() {}
  void publish() {}

 private:
  /// To a cell that conflicts with the site: one that holds it, or a ghost's. Testing every side is
  /// cheaper than a branch on each, which nothing could predict.
  template <class Owns>
  [[gnu::flatten]] std::uint32_t walk(std::uint32_t site, std::uint32_t slot, const Owns& owns) {
    const Cell<D>* const cells = complex_.cells.data();
    const Cell<D>* const twins = complex_.twins.data();
    const Point<D>* const points = complex_.points.data();
    const std::uint32_t ghost = complex_.ghost();
    if (const std::uint32_t k = complex_.place_of_ghost(cells[slot]); k <= D)
      slot = twins[slot][k] / 4;
    const auto cross_if_beyond = [&](std::uint32_t k, Facet& next) {
      SimplexOf<D> corners{points + site};
      for (std::uint32_t i = 0; i < D; ++i)
        corners[i + 1] = points + cells[slot][place_in_side<D>(k, i)];
      next ^= (next ^ twins[slot][k]) & mask_of(orientation(corners) == Sign::negative);
    };
    Facet next = none;
    cross_if_beyond(0, next);
    for (std::uint32_t entered = 0;; next = none) {
      for (std::uint32_t j = 0; j < D; ++j) cross_if_beyond(place_in_side<D>(entered, j), next);
      if (next == none) return slot;
      slot = next / 4;
      entered = next % 4;
      if (!owns(cells[slot])) return none;
      if (cells[slot][entered] == ghost) return slot;
    }
  }

  /// Lists the cavity's cells, in space taking them out of use, and the sides of the kept ones that
  /// face it. Each cell is put on both lists, and only one of them grows.
  template <class Owns>
  bool dig(std::uint32_t site, std::uint32_t seed, const Owns& owns) {
    const Cell<D>* const cells = complex_.cells.data();
    Cell<D>* const twins = complex_.twins.data();
    const Point<D>* const points = complex_.points.data();
    const Point<D> point = points[site];
    const bool is_furthest = complex_.is_furthest;
    std::size_t removed = 1;
    std::size_t rim = 0;
    std::size_t queued = D + 1;
    make_room(queued);
    std::ranges::copy(twins[seed], &queue_[0]);
    cavity_[0] = seed;
    if (D == 3) first_twins_[0] = std::exchange(twins[seed][0], none);
    std::size_t next = 0;
    for (; next < queued; ++next) {
      const Facet facet = queue_[next];
      const std::uint32_t slot = facet / 4;
      const Facet first_twin = twins[slot][0];
      // In the plane the cavity is a tree, and no cell is met twice.
      if (D == 3 && first_twin == none) continue;
      const Estimate estimate = estimate_in_sphere<D>(points_of<D>(points, cells[slot]), point);
      bool goes = std::signbit(estimate.value) == is_furthest;
      if (!estimate.has_sure_sign()) [[unlikely]] {
        goes = conflicts_exactly(complex_, slot, site);
      }
      if (!owns(cells[slot]) && goes) break;
      make_room(queued + D);
      for (std::uint32_t j = 0; j < D; ++j)
        queue_[queued + j] = twins[slot][place_in_side<D>(facet % 4, j)];
      rim_[rim] = facet;
      cavity_[removed] = slot;
      if (D == 3) twins[slot][0] = (first_twins_[removed] = first_twin) | mask_of(goes);
      queued += D * std::size_t{goes};
      removed += std::size_t{goes};
      rim += std::size_t{!goes};
    }
    cavity_.size = removed;
    rim_.size = rim;
    return next == queued;
  }

  void make_room(std::size_t facets) {
    if (facets <= queue_.items.size()) [[likely]] {
      return;
    }
    for (auto* list : {&queue_, &rim_, &cavity_, &first_twins_}) list->items.resize(2 * facets);
  }

  /// Makes the cavity a list of as many slots as the rim has sides. The array of cells can move
  /// only while no other thread is at work.
  bool find_slots(bool is_alone) {
    while (cavity_.size + spare_.size() < rim_.size) {
      std::uint32_t first = complex_.slots_used;
      if (first + batch_size > complex_.cells.size()) {
        if (!is_alone) return false;
        complex_.limit.check_unfinished(first);
        complex_.resize(std::min<std::size_t>(first + first / 4 + batch_size, none / 4));
      }
      if (!complex_.slots_used.compare_exchange_weak(first, first + batch_size)) continue;
      for (std::uint32_t slot = first + batch_size; slot-- > first;) {
        complex_.twins[slot][0] = none;
        spare_.push_back(slot);
      }
    }
    while (cavity_.size > rim_.size) spare_.push_back(cavity_[--cavity_.size]);
    for (; cavity_.size < rim_.size; spare_.pop_back()) cavity_[cavity_.size++] = spare_.back();
    return true;
  }

  /// The site is the first corner of each new cell.
  std::uint32_t fill(std::uint32_t site) {
    Cell<D>* const cells = complex_.cells.data();
    Cell<D>* const twins = complex_.twins.data();
    std::uint32_t* const notes = complex_.notes.data();
    const auto size = static_cast<std::uint32_t>(rim_.size);
    for (std::uint32_t i = 0; i < size; ++i) {
      const Facet outer = rim_[i];
      const std::uint32_t slot = cavity_[i];
      cells[slot][0] = site;
      for (std::uint32_t j = 0; j < D; ++j) {
        const std::uint32_t corner = cells[outer / 4][place_in_side<D>(outer % 4, D - 1 - j)];
        cells[slot][j + 1] = corner;
        if (D == 3 || j == 0) notes[corner] = D == 3 ? 3 * i + j : slot;
      }
      twins[slot][0] = outer;
      twins[outer / 4][outer % 4] = 4 * slot;
    }
    if constexpr (D == 2) {
      link_fan();
    } else if (size <= small_rim) {
      link_by_table();
    } else {
      link_by_hashing(site);
    }
    return cavity_[size - 1];
  }

  /// Each site of the rim notes the triangle that starts at it.
  void link_fan() {
    for (std::size_t i = 0; i < rim_.size; ++i) {
      const std::uint32_t slot = cavity_[i];
      const std::uint32_t after = complex_.notes[complex_.cells[slot][2]];
      complex_.twins[slot][1] = 4 * after + 2;
      complex_.twins[after][2] = 4 * slot + 1;
    }
  }

  /// Each site of the rim notes a small number of its own. Two of those are an edge, which the two
  /// cells at it run in opposite ways.
  void link_by_table() {
    constexpr std::size_t stride = table_side;
    const Cell<D>* const cells = complex_.cells.data();
    Cell<D>* const twins = complex_.twins.data();
    const std::uint32_t* const notes = complex_.notes.data();
    const std::uint32_t* const slots = &cavity_[0];
    Facet* const edges = edges_.data();
    const std::size_t size = rim_.size;
    const auto numbers_at = [&](std::uint32_t slot) {
      return std::array<std::size_t, 3>{notes[cells[slot][1]], notes[cells[slot][2]],
                                        notes[cells[slot][D]]};
    };
    for (const std::uint32_t slot : std::span(slots, size)) {
      const auto [a, b, c] = numbers_at(slot);
      edges[b * stride + c] = 4 * slot + 1;
      edges[c * stride + a] = 4 * slot + 2;
      edges[a * stride + b] = 4 * slot + 3;
    }
    for (const std::uint32_t slot : std::span(slots, size)) {
      const auto [a, b, c] = numbers_at(slot);
      twins[slot][1] = edges[c * stride + b];
      twins[slot][2] = edges[a * stride + c];
      twins[slot][D] = edges[b * stride + a];
    }
  }

  void link_by_hashing(std::uint32_t site) {
    checkpoint();
    general::Ids corners;
    for (std::size_t i = 0; i < rim_.size; ++i)
      std::ranges::copy(complex_.cells[cavity_[i]], std::back_inserter(corners));
    const general::IdSpan found = matcher_.match(corners, 4, site);
    for (std::size_t i = 0; i < found.size(); ++i) {
      if (i % 4 == 0) continue;
      complex_.twins[cavity_[i / 4]][i % 4] = 4 * cavity_[found[i] / 4] + found[i] % 4;
    }
  }

  Complex<D>& complex_;
  Scratch queue_, rim_, cavity_, first_twins_;
  std::vector<std::uint32_t> spare_;
  Buffer<Facet> edges_;
  general::RidgeMatcher matcher_;
};

/// The first simplex, and a ghost's cell on each side.
template <std::size_t D>
void start(Complex<D>& complex) {
  Cell<D> first{};
  std::iota(first.begin(), first.end(), 0);
  if (orientation(points_of<D>(complex.points.data(), first)) == Sign::negative)
    std::swap(first[0], first[1]);
  general::Ids corners(first.begin(), first.end());
  for (std::uint32_t k = 0; k <= D; ++k) {
    corners.push_back(complex.ghost());
    for (std::uint32_t j = D; j-- > 0;) corners.push_back(first[place_in_side<D>(k, j)]);
  }
  general::RidgeMatcher matcher;
  const general::IdSpan twins = matcher.match(corners, D + 1);
  for (std::size_t i = 0; i < corners.size(); ++i) {
    complex.cells[i / (D + 1)][i % (D + 1)] = corners[i];
    complex.twins[i / (D + 1)][i % (D + 1)] =
        static_cast<Facet>(twins[i] / (D + 1) * 4 + twins[i] % (D + 1));
  }
  complex.slots_used = D + 2;
}

}  // namespace

template <std::size_t D>
void insert_all(Complex<D>& complex, const Workers& workers) {
  // Evenly spread points have 6.8 tetrahedra each. Slots that are never used take no memory.
  const std::size_t to_spare = batch_size * (1 + Rounds::count * workers.count());
  complex.resize((D == 2 ? 2 : 8) * complex.points.size() + to_spare);
  complex.notes.resize(complex.points.size());
  start(complex);
  insert_in_rounds<Inserter<D>>(complex, workers);
  complex.notes = Buffer<std::uint32_t>();
}

template void insert_all(Complex<2>&, const Workers&);
template void insert_all(Complex<3>&, const Workers&);

}  // namespace taut::detail::triangulating
