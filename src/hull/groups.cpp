#include "taut/groups.hpp"

#include "base/checks/finite.hpp"
#include "hull/factory.hpp"
#include "hull/group_stream.hpp"
#include "hull/named.hpp"
#include "system/float_mode.hpp"

namespace taut {
namespace {

using namespace detail;

template <std::size_t D>
struct ByOptions {
  using Hull = typename HullAccumulator<D>::Hull;

  Options options;
  Precision precision;

  static void check(const Source<D>& source) { require_finite(source); }

  [[nodiscard]] Hull hull(const Source<D>& source, std::size_t input_size,
                          const Workers& workers) const {
    require_applicable(options.algorithm, D, source.size());
    return HullFactory::make(named_hull(source, options.algorithm, workers), input_size, precision);
  }

  static void append_to(Sites<D>& sites, const Hull& hull) { append_vertices(sites, hull); }
};

template <std::size_t D>
auto hull_groups_with(PointView<D> points, std::span<const std::uint32_t> groups,
                      const Options& options) {
  const FloatMode mode;
  require_applicable(options.algorithm, D, 0);
  return hull_groups(points, groups, ByOptions<D>{options, precision_of(points)});
}

}  // namespace

template <std::size_t D>
struct GroupAccumulator<D>::State {
  GroupStream<D> stream;
  Options options;
  Precision precision = Precision::doubles;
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
  state.stream.add(points, groups, ByOptions<D>{state.options, state.precision});
  state.precision = joint_precision(state.precision, points);
}

template <std::size_t D>
auto GroupAccumulator<D>::hulls() const -> std::vector<Hull> {
  const FloatMode mode;
  return state_->stream.hulls(ByOptions<D>{state_->options, state_->precision});
}

template class GroupAccumulator<2>;
template class GroupAccumulator<3>;

std::vector<Hull2> grouped_hulls(PointView2 points, std::span<const std::uint32_t> groups,
                                 const Options& options) {
  return hull_groups_with(points, groups, options);
}

std::vector<Hull3> grouped_hulls(PointView3 points, std::span<const std::uint32_t> groups,
                                 const Options& options) {
  return hull_groups_with(points, groups, options);
}

}  // namespace taut
