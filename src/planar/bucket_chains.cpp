// Monotone chains over a distribution sort.
//
// The line through the first and last points splits the rest into a lower and an upper half, and
// each half is dealt into buckets by x. A bucket is sorted and scanned while it is in the cache.
// Each thread builds the chain of a run of buckets in place; the runs are then joined by their
// tangents. Linear on smooth data, O(n log n) on any.
#include "base/sort.hpp"
#include "planar/algorithms.hpp"
#include "planar/halves.hpp"

namespace taut::detail {
namespace {

using Run = std::span<Site2>;

/// A convex chain stored as runs that lie apart in memory. No run is empty.
class JoinedChain {
 public:
  explicit JoinedChain(Side turn) : turn_(turn) {}

  /// Appends a convex run that follows the chain in lexicographic order.
  void append(Run run) {
    for (; !run.empty(); run = run.subspan(1)) {
      while (size_ >= 2 && side(before_last(), last(), run[0].point) != turn_) pop();
      if (size_ == 0 || run.size() == 1 || side(last(), run[0].point, run[1].point) == turn_) {
        runs_.push_back(run);
        size_ += run.size();
        return;
      }
    }
  }

  [[nodiscard]] std::size_t size() const { return size_; }

  /// Calls `visit(position, site)` for the positions in `range`.
  template <class Visit>
  void for_each(Range range, const Visit& visit) const {
    std::size_t start = 0;
    for (const Run run : runs_) {
      const std::size_t end = std::min(range.end, start + run.size());
      for (std::size_t i = std::max(range.begin, start); i < end; ++i) visit(i, run[i - start]);
      start += run.size();
    }
  }

 private:
  [[nodiscard]] const Point2& last() const { return runs_.back().back().point; }
  [[nodiscard]] const Point2& before_last() const {
    return (runs_.back().size() > 1 ? runs_.back().end()[-2] : runs_.end()[-2].back()).point;
  }

  void pop() {
    runs_.back() = runs_.back().first(runs_.back().size() - 1);
    if (runs_.back().empty()) runs_.pop_back();
    --size_;
  }

  Side turn_;
  std::vector<Run> runs_;
  std::size_t size_ = 0;
};

Ends<2> find_ends(const Source<2>& source, const Workers& workers) {
  const std::size_t parts = workers.parts(source.size());
  std::vector found(parts, Ends<2>(source.site(0)));
  workers.run(parts, [&](std::size_t part) {
    found[part] = ends_of(source, piece(source.size(), parts, part));
  });
  Ends<2> ends = found[0];
  for (const Ends<2>& other : found) {
    ends.include(other.first);
    ends.include(other.last);
  }
  return ends;
}

/// Sorts the buckets in `range` and leaves their chain where the first of them starts.
Run scan_buckets(Site2* sites, std::span<const std::size_t> starts, Range range, Side turn) {
  if (range.begin >= range.end) return {};
  const auto key = [](const Site2& site) { return site.point.x; };
  RunSorter<Site2, decltype(key), decltype(lexicographic)> sort(key, lexicographic);
  Site2* const chain = sites + starts[range.begin];
  std::size_t size = 0;
  for (std::size_t b = range.begin; b < range.end; ++b) {
    const Run bucket(sites + starts[b], sites + starts[b + 1]);
    sort(bucket);
    size = extend_chain(chain, size, bucket, turn);
  }
  return {chain, size};
}

Ring close_ring(const JoinedChain& lower, const JoinedChain& upper, const Workers& workers) {
  const std::size_t size = lower.size() + upper.size() - 2;
  Ring ring;
  allocate_pair(ring.vertices, size, ring.indices, size, workers);
  workers.split(lower.size(), [&](Range range) {
    lower.for_each(range, [&](std::size_t i, const Site2& site) { ring.set(i, site); });
  });
  workers.split(upper.size() - 2, [&](Range range) {
    upper.for_each({range.begin + 1, range.end + 1},
                   [&](std::size_t i, const Site2& site) { ring.set(size - i, site); });
  });
  return ring;
}

}  // namespace

Ring bucket_chains(const Source<2>& source, const Workers& workers) {
  Ends<2> ends = find_ends(source, workers);
  const Point2 first = ends.first.point;
  const Point2 last = ends.last.point;
  if (first == last) return Ring::of({&ends.first, 1});

  // The lower half's buckets, the upper half's, and one for the points on the line.
  const std::size_t half = coarse_bucket_count(source.size() / 2);
  const Buckets by_x(first.x, last.x, half);
  Sites<2> sites(source.size());
  std::vector<std::size_t> starts = deal<Site2>(
      sites, 2 * half + 1, [&](std::size_t i) { return source.site(i); },
      [&](std::size_t i) {
        const Point2 point = source[i];
        const Side where = side(first, last, point);
        return where == Side::on ? 2 * half
                                 : by_x(point.x) + half * ((static_cast<unsigned>(where) + 1) / 2);
      },
      workers);
  starts.pop_back();

  const std::size_t parts = workers.parts(starts.back());
  std::vector<std::array<Run, 2>> runs(parts);
  workers.run(parts, [&](std::size_t part) {
    const auto [begin, end] = share_of_buckets(starts, parts, part);
    runs[part] = {scan_buckets(sites.data(), starts, {begin, std::min(end, half)}, Side::left),
                  scan_buckets(sites.data(), starts, {std::max(begin, half), end}, Side::right)};
  });

  std::array chains{JoinedChain(Side::left), JoinedChain(Side::right)};
  for (std::size_t k = 0; k < 2; ++k) {
    chains[k].append({&ends.first, 1});
    for (const auto& pair : runs) chains[k].append(pair[k]);
    chains[k].append({&ends.last, 1});
  }
  return close_ring(chains[0], chains[1], workers);
}

}  // namespace taut::detail
