#include "taut/groups.hpp"

#include <numeric>

#include "base/checks/finite.hpp"
#include "base/threads/checkpoint.hpp"
#include "hull/factory.hpp"
#include "hull/grouping.hpp"
#include "hull/named.hpp"
#include "system/float_mode.hpp"

namespace taut {
namespace {

using namespace detail;

/// The hull of `source_of(g)` for each group g. `sizes` count the points that each hull stands for.
template <std::size_t D, class SourceOf>
auto hull_sources(const SourceOf& source_of, std::span<const std::size_t> sizes, std::size_t points,
                  const Options& options, Precision precision) {
  std::vector<typename HullAccumulator<D>::Hull> hulls(sizes.size());
  const Workers workers(options.threads, points);
  for_each_group(sizes, workers, [&](std::size_t g) {
    const Source<D> own = source_of(g);
    require_applicable(options.algorithm, D, own.size());
    hulls[g] = HullFactory::make(named_hull(own, options.algorithm, workers.sized_for(own.size())),
                                 sizes[g], precision);
  });
  return hulls;
}

/// The same for groups that are mixed. `groups` go with `source`.
template <std::size_t D>
auto hull_each(const Source<D>& source, std::span<const std::uint32_t> groups,
               std::span<const std::size_t> sizes, const Options& options, Precision precision) {
  std::vector<std::size_t> starts(sizes.size() + 2);
  for (const std::uint32_t group : groups) ++starts[group + std::size_t{2}];
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  Sites<D> sites(source.size());
  for (std::size_t i = 0; i < source.size(); ++i) {
    checkpoint(i);
    sites[starts[groups[i] + std::size_t{1}]++] = source.site(i);
  }
  const auto source_of = [&](std::size_t g) {
    return Source<D>(
        std::span<const Site<D>>(sites.data() + starts[g], sites.data() + starts[g + 1]));
  };
  return hull_sources<D>(source_of, sizes, source.size(), options, precision);
}

/// Checks a whole block, so that an error names its first fault, and adds to the count of each
/// group.
template <std::size_t D>
void check_and_count(const Source<D>& source, std::span<const std::uint32_t> groups,
                     std::vector<std::size_t>& sizes) {
  require_one_group_each(source.size(), groups);
  require_finite(source);
  count_groups(groups, sizes);
}

template <std::size_t D>
auto hull_groups(PointView<D> points, std::span<const std::uint32_t> groups,
                 const Options& options) {
  const FloatMode mode;
  require_applicable(options.algorithm, D, 0);
  std::vector<std::size_t> sizes;
  check_and_count(Source<D>(points), groups, sizes);
  if (!std::is_sorted(groups.begin(), groups.end()))
    return hull_each(Source<D>(points), groups, sizes, options, precision_of(points));

  std::vector<std::size_t> starts(sizes.size());
  std::exclusive_scan(sizes.begin(), sizes.end(), starts.begin(), std::size_t{0});
  const auto source_of = [&](std::size_t g) {
    return Source<D>(points).slice({starts[g], starts[g] + sizes[g]});
  };
  return hull_sources<D>(source_of, sizes, points.size(), options, precision_of(points));
}

}  // namespace

template <std::size_t D>
struct GroupAccumulator<D>::State {
  static constexpr std::size_t slack = 1 << 18;

  Options options;
  std::size_t count = 0;
  Precision precision = Precision::doubles;
  Sites<D> sites;
  std::vector<std::uint32_t> groups;
  std::vector<std::size_t> sizes;
  std::size_t reduce_at = slack;

  void reduce() {
    const std::vector<Hull> hulls = hull_each(Source<D>(sites), groups, sizes, options, precision);
    sites.clear();
    groups.clear();
    for (std::uint32_t g = 0; g < hulls.size(); ++g) {
      for (std::size_t i = 0; i < hulls[g].vertices().size(); ++i) {
        sites.push_back({hulls[g].vertices()[i], hulls[g].indices()[i]});
        groups.push_back(g);
      }
    }
    reduce_at = 3 * sites.size() + slack;
  }
};

template <std::size_t D>
GroupAccumulator<D>::GroupAccumulator(const Options& options) : state_(std::make_unique<State>()) {
  require_applicable(options.algorithm, D, 0);
  state_->options = options;
}

template <std::size_t D>
GroupAccumulator<D>::GroupAccumulator(GroupAccumulator&&) noexcept = default;
template <std::size_t D>
GroupAccumulator<D>& GroupAccumulator<D>::operator=(GroupAccumulator&&) noexcept = default;
template <std::size_t D>
GroupAccumulator<D>::~GroupAccumulator() = default;

template <std::size_t D>
void GroupAccumulator<D>::add(PointView<D> points, std::span<const std::uint32_t> groups) {
  const FloatMode mode;
  State& state = *state_;
  if (state.options.algorithm == Algorithm::automatic && state.sites.size() >= state.reduce_at)
    state.reduce();
  // Room first, so that running out of memory leaves the counts as they were.
  if (state.groups.capacity() < state.sites.size() + points.size()) {
    state.sites.reserve(2 * state.sites.size() + points.size());
    state.groups.reserve(2 * state.sites.size() + points.size());
  }
  const Source<D> source(points, state.count);
  check_and_count(source, groups, state.sizes);
  source.append_to(state.sites);
  state.groups.insert(state.groups.end(), groups.begin(), groups.end());
  state.count += source.size();
  if (points.size() > 0) state.precision = std::max(state.precision, precision_of(points));
}

template <std::size_t D>
auto GroupAccumulator<D>::hulls() const -> std::vector<Hull> {
  const FloatMode mode;
  return hull_each(Source<D>(state_->sites), state_->groups, state_->sizes, state_->options,
                   state_->precision);
}

template class GroupAccumulator<2>;
template class GroupAccumulator<3>;

std::vector<Hull2> grouped_hulls(PointView2 points, std::span<const std::uint32_t> groups,
                                 const Options& options) {
  return hull_groups(points, groups, options);
}

std::vector<Hull3> grouped_hulls(PointView3 points, std::span<const std::uint32_t> groups,
                                 const Options& options) {
  return hull_groups(points, groups, options);
}

}  // namespace taut
