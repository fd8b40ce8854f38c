// Hulls of input that comes in blocks, or in groups. When the points have piled up to several times
// what the last thinning left, they are thinned again.
#include "general/cull/cull.hpp"
#include "hull/factory.hpp"
#include "hull/general/polytope.hpp"
#include "hull/general/vertices.hpp"
#include "hull/grouping.hpp"
#include "system/float_mode.hpp"
#include "taut/groups.hpp"

namespace taut {

using namespace detail;
using namespace detail::general;

namespace {

/// The points of one hull so far.
struct Pile {
  SitesN sites;
  std::size_t left_by_thinning = 0;
  /// Whether that was most of them, so that to thin again soon would only repeat the hull's work.
  bool is_mostly_vertices = false;

  /// Fewer points than `slack` are not worth it.
  void thin_if_due(std::size_t slack, unsigned threads) {
    const std::size_t before = sites.size();
    if (before < (is_mostly_vertices ? 16 : 3) * left_by_thinning + slack) return;
    cull(sites, Workers(threads, before));
    if (3 * sites.size() > before) keep_vertices(sites, threads);
    left_by_thinning = sites.size();
    is_mostly_vertices = 4 * sites.size() > 3 * before;
  }

  [[nodiscard]] HullN hull(const Options& options, std::size_t input_size,
                           Precision precision) const {
    SitesN own = sites;
    if (options.algorithm == Algorithm::automatic) cull(own, Workers(options.threads, own.size()));
    return hull_of(std::move(own), options, input_size, precision);
  }
};

}  // namespace

struct HullAccumulatorN::State {
  Options options;
  Pile pile;
  std::size_t count = 0;
  Precision precision = Precision::doubles;
};

HullAccumulatorN::HullAccumulatorN(std::size_t width, const Options& options)
    : state_(std::make_unique<State>(State{options, {{width}}})) {
  require_hull_of(width, options);
}

HullAccumulatorN::HullAccumulatorN(HullAccumulatorN&&) noexcept = default;
HullAccumulatorN& HullAccumulatorN::operator=(HullAccumulatorN&&) noexcept = default;
HullAccumulatorN::~HullAccumulatorN() = default;

void HullAccumulatorN::add(PointViewN points) {
  const FloatMode mode;
  State& state = *state_;
  if (state.options.algorithm == Algorithm::automatic)
    state.pile.thin_if_due(1 << 17, state.options.threads);
  take_block(state.pile.sites, points, state.count, state.options);
  state.count += points.size();
  state.precision = joint_precision(state.precision, points);
}

HullN HullAccumulatorN::hull() const {
  const FloatMode mode;
  return state_->pile.hull(state_->options, state_->count, state_->precision);
}

struct GroupAccumulatorN::State {
  Options options;
  std::size_t width;
  std::vector<Pile> piles = {};
  std::vector<std::size_t> sizes = {};
  std::size_t count = 0, thin_at = 1 << 18;
  Precision precision = Precision::doubles;

  /// Calls `task(g, threads)` for each group that has points.
  template <class Task>
  void share_groups(const Task& task) const {
    const Workers workers(options.threads, count << width);
    // Many groups are a thread's work each, and few take all the threads in turn.
    const bool are_many = sizes.size() >= 2 * workers.count();
    for_each_group(sizes, are_many ? workers : Workers(),
                   [&](std::size_t g) { task(g, are_many ? 1 : options.threads); });
  }

  void thin() {
    share_groups([&](std::size_t g, unsigned threads) { piles[g].thin_if_due(256, threads); });
    thin_at = count + std::max<std::size_t>(1 << 18, sizes.size());
  }
};

GroupAccumulatorN::GroupAccumulatorN(std::size_t width, const Options& options)
    : state_(std::make_unique<State>(State{options, width})) {
  require_hull_of(width, options);
}

GroupAccumulatorN::GroupAccumulatorN(GroupAccumulatorN&&) noexcept = default;
GroupAccumulatorN& GroupAccumulatorN::operator=(GroupAccumulatorN&&) noexcept = default;
GroupAccumulatorN::~GroupAccumulatorN() = default;

void GroupAccumulatorN::add(PointViewN points, std::span<const std::uint32_t> groups) {
  const FloatMode mode;
  State& state = *state_;
  require_same_width(points, state.width);
  require_one_group_each(points.size(), groups);
  require_finite(points, state.count);
  if (state.options.algorithm == Algorithm::automatic && state.count >= state.thin_at) state.thin();
  // Room first, so that running out of memory leaves all as it was.
  std::vector<std::size_t> sizes = state.sizes;
  count_groups(groups, sizes);
  state.piles.resize(sizes.size(), {{state.width}});
  for (std::size_t g = 0; g < sizes.size(); ++g)
    state.piles[g].sites.reserve_more(sizes[g] - (g < state.sizes.size() ? state.sizes[g] : 0));
  for_each_block(points, {0, points.size()}, [&](Points block, std::size_t first) {
    for (std::size_t i = 0; i < block.size(); ++i)
      state.piles[groups[first + i]].sites.add(block[i],
                                               static_cast<std::int64_t>(state.count + first + i));
  });
  state.sizes = std::move(sizes);
  state.count += points.size();
  state.precision = joint_precision(state.precision, points);
}

std::vector<HullN> GroupAccumulatorN::hulls() const {
  const FloatMode mode;
  const State& state = *state_;
  std::vector<HullN> hulls(state.sizes.size(), hull_of({state.width}, {}, 0, Precision::doubles));
  state.share_groups([&](std::size_t g, unsigned threads) {
    Options options = state.options;
    options.threads = threads;
    hulls[g] = state.piles[g].hull(options, state.sizes[g], state.precision);
  });
  return hulls;
}

std::vector<HullN> grouped_hulls(PointViewN points, std::span<const std::uint32_t> groups,
                                 const Options& options) {
  GroupAccumulatorN accumulator(points.width(), options);
  accumulator.add(points, groups);
  return accumulator.hulls();
}

}  // namespace taut
