// One hull for each group of 2D or 3D points, at once or from blocks.
//
// A *method* has a `Hull` type and `options`. Its `check(source)` throws for the first bad point,
// `hull(source, input_size, workers)` hulls one group, and `append_to(sites, hull)` adds the points
// that can stand for all of a hull's input.
#pragma once

#include <numeric>

#include "base/source.hpp"
#include "hull/grouping.hpp"
#include "taut/options.hpp"

namespace taut::detail {

/// The hull of `source_of(g)` for each group g. `sizes` count the points that each hull stands for.
template <class SourceOf, class Method>
auto hull_sources(const SourceOf& source_of, std::span<const std::size_t> sizes, std::size_t points,
                  const Method& method) {
  std::vector<typename Method::Hull> hulls(sizes.size());
  const Workers workers(method.options.threads, points);
  for_each_group(sizes, workers, [&](std::size_t g) {
    const auto own = source_of(g);
    hulls[g] = method.hull(own, sizes[g], workers.sized_for(own.size()));
  });
  return hulls;
}

/// The same for groups that are mixed. `groups` go with `source`.
template <std::size_t D, class Method>
auto hull_each(const Source<D>& source, std::span<const std::uint32_t> groups,
               std::span<const std::size_t> sizes, const Method& method) {
  Sites<D> sites(source.size());
  const std::vector<std::size_t> starts =
      sort_into_groups(groups, sizes.size(),
                       [&](std::size_t from, std::size_t to) { sites[to] = source.site(from); });
  const auto source_of = [&](std::size_t g) {
    return Source<D>(
        std::span<const Site<D>>(sites.data() + starts[g], sites.data() + starts[g + 1]));
  };
  return hull_sources(source_of, sizes, source.size(), method);
}

/// Checks a whole block, so that an error names its first fault, and adds to the count of each
/// group.
template <std::size_t D, class Method>
void check_and_count(const Source<D>& source, std::span<const std::uint32_t> groups,
                     std::vector<std::size_t>& sizes, const Method& method) {
  require_one_group_each(source.size(), groups);
  method.check(source);
  count_groups(groups, sizes);
}

template <std::size_t D, class Method>
auto hull_groups(PointView<D> points, std::span<const std::uint32_t> groups, const Method& method) {
  std::vector<std::size_t> sizes;
  check_and_count(Source<D>(points), groups, sizes, method);
  if (!std::is_sorted(groups.begin(), groups.end()))
    return hull_each(Source<D>(points), groups, sizes, method);

  std::vector<std::size_t> starts(sizes.size());
  std::exclusive_scan(sizes.begin(), sizes.end(), starts.begin(), std::size_t{0});
  const auto source_of = [&](std::size_t g) {
    return Source<D>(points).slice({starts[g], starts[g] + sizes[g]});
  };
  return hull_sources(source_of, sizes, points.size(), method);
}

/// Holds points until they are many, and then only what stands for each group's hull.
template <std::size_t D>
class GroupStream {
 public:
  template <class Method>
  void add(PointView<D> points, std::span<const std::uint32_t> groups, const Method& method) {
    if (method.options.algorithm == Algorithm::automatic && sites_.size() >= reduce_at_)
      reduce(method);
    // Room first, so that running out of memory leaves the counts as they were.
    if (groups_.capacity() < sites_.size() + points.size()) {
      sites_.reserve(2 * sites_.size() + points.size());
      groups_.reserve(2 * sites_.size() + points.size());
    }
    const Source<D> source(points, count_);
    check_and_count(source, groups, sizes_, method);
    source.append_to(sites_);
    groups_.insert(groups_.end(), groups.begin(), groups.end());
    count_ += source.size();
  }

  template <class Method>
  [[nodiscard]] auto hulls(const Method& method) const {
    return hull_each(Source<D>(sites_), groups_, sizes_, method);
  }

 private:
  static constexpr std::size_t slack = 1 << 18;

  template <class Method>
  void reduce(const Method& method) {
    const auto so_far = hulls(method);
    sites_.clear();
    groups_.clear();
    for (std::uint32_t g = 0; g < so_far.size(); ++g) {
      method.append_to(sites_, so_far[g]);
      groups_.resize(sites_.size(), g);
    }
    reduce_at_ = 3 * sites_.size() + slack;
  }

  std::size_t count_ = 0, reduce_at_ = slack;
  Sites<D> sites_;
  std::vector<std::uint32_t> groups_;
  std::vector<std::size_t> sizes_;
};

}  // namespace taut::detail
