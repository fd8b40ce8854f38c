// Each block is culled against the hull so far. When the survivors have piled up to several times
// that hull's size, they are reduced to their own hull, which then does the culling.
#include "taut/accumulator.hpp"

#include "base/checks/finite.hpp"
#include "hull/factory.hpp"
#include "hull/named.hpp"
#include "hull/tuned/path.hpp"
#include "hull/tuned/sift.hpp"
#include "system/float_mode.hpp"

namespace taut {

using namespace detail;

template <std::size_t D>
struct HullAccumulator<D>::State {
  /// Fewer sites than this are not worth reducing.
  static constexpr std::size_t slack = 1 << 15;

  Options options;
  std::size_t count = 0;
  Precision precision = Precision::doubles;
  Sites<D> sites;
  std::size_t reduce_at = slack;
  std::size_t count_when_reduced = 0;
  std::optional<Region<D>> region;
  /// Of the points so far, about how many the region would let through.
  double share = 1;

  void take(const Source<D>& block, const Workers& workers) {
    std::optional<Sites<D>> kept;
    if (options.algorithm == Algorithm::automatic) {
      kept = region ? sift(block, region, share, workers) : find_candidates(block, workers);
    }
    if (kept) {
      sites.insert(sites.end(), kept->begin(), kept->end());
      return;
    }
    require_finite(block, workers);
    block.append_to(sites);
  }

  [[nodiscard]] bool should_reduce() const {
    // Where few points stay, a fresh region is cheap against the passes that it serves.
    const bool is_stale = count >= 4 * count_when_reduced + slack && 16 * sites.size() < count;
    return options.algorithm == Algorithm::automatic && (sites.size() >= reduce_at || is_stale);
  }

  void reduce() {
    count_when_reduced = count;
    const std::size_t before = sites.size();
    const Workers workers(options.threads, before);
    if (std::optional<Outline<D>> guide = find_guide(sites, workers)) {
      share = static_cast<double>(guide->sites.size()) / static_cast<double>(count);
      region = is_worth_culling(share)
                   ? Region<D>::inside(*guide, std::max(count, 16 * before), workers)
                   : std::nullopt;
      sites = std::move(guide->sites);
    } else {
      reduce_to_vertices(sites);
    }
    // Where most points stay, reducing often would only repeat the final hull's work.
    reduce_at = (4 * sites.size() > 3 * before ? 16 : 3) * sites.size() + slack;
  }
};

template <std::size_t D>
HullAccumulator<D>::HullAccumulator(const Options& options) : state_(std::make_unique<State>()) {
  require_applicable(options.algorithm, D, 0);
  state_->options = options;
}

template <std::size_t D>
HullAccumulator<D>::HullAccumulator(HullAccumulator&&) noexcept = default;
template <std::size_t D>
HullAccumulator<D>& HullAccumulator<D>::operator=(HullAccumulator&&) noexcept = default;
template <std::size_t D>
HullAccumulator<D>::~HullAccumulator() = default;

template <std::size_t D>
void HullAccumulator<D>::add(PointView<D> points) {
  const FloatMode mode;
  State& state = *state_;
  require_applicable(state.options.algorithm, D, state.count + points.size());
  if (state.should_reduce()) state.reduce();
  state.take(Source<D>(points, state.count), Workers(state.options.threads, points.size()));
  state.count += points.size();
  state.precision = joint_precision(state.precision, points);
}

template <std::size_t D>
void HullAccumulator<D>::add(std::span<const Point> points) {
  add(detail::packed_view<D>(points));
}

template <std::size_t D>
auto HullAccumulator<D>::hull() const -> Hull {
  if (state_->count == 0) return {};
  const FloatMode mode;
  const Workers workers(state_->options.threads, state_->sites.size());
  return HullFactory::make(named_hull(Source<D>(state_->sites), state_->options.algorithm, workers),
                           state_->count, state_->precision);
}

template class HullAccumulator<2>;
template class HullAccumulator<3>;

}  // namespace taut
