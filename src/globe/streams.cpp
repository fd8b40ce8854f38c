// Hulls on the globe of input in blocks, and in groups.
#include "globe/path.hpp"
#include "hull/group_stream.hpp"
#include "system/float_mode.hpp"
#include "taut/globe.hpp"

namespace taut {

using namespace detail;

namespace {

struct OnGlobe {
  using Hull = GlobeHull;

  Options options;

  static void check(const Source<2>& source) { require_degrees(source); }

  static GlobeHull hull(const Source<2>& source, std::size_t input_size, const Workers& workers) {
    return GlobeFactory::make(culled_cone(source, workers), input_size);
  }

  static void append_to(Sites<2>& sites, const GlobeHull& hull) {
    GlobeFactory::append_to(sites, hull);
  }
};

}  // namespace

struct GlobeAccumulator::State {
  /// Fewer sites than this are not worth reducing.
  static constexpr std::size_t slack = 1 << 12;

  unsigned threads = 0;
  std::size_t count = 0, reduce_at = slack;
  Sites<2> sites;

  [[nodiscard]] GlobeHull hull_of(const Source<2>& source) const {
    return OnGlobe::hull(source, count, Workers(threads, source.size()));
  }
};

GlobeAccumulator::GlobeAccumulator(unsigned threads) : state_(std::make_unique<State>()) {
  state_->threads = threads;
}

GlobeAccumulator::GlobeAccumulator(GlobeAccumulator&&) noexcept = default;
GlobeAccumulator& GlobeAccumulator::operator=(GlobeAccumulator&&) noexcept = default;
GlobeAccumulator::~GlobeAccumulator() = default;

void GlobeAccumulator::add(PointView2 lon_lat) {
  const FloatMode mode;
  State& state = *state_;
  if (state.sites.size() >= state.reduce_at) {
    const GlobeHull so_far = hull();
    state.sites.clear();
    OnGlobe::append_to(state.sites, so_far);
    state.reduce_at = 3 * state.sites.size() + State::slack;
  }
  Sites<2> kept;
  OnGlobe::append_to(kept, state.hull_of(Source<2>(lon_lat, state.count)));
  state.sites.insert(state.sites.end(), kept.begin(), kept.end());
  state.count += lon_lat.size();
}

GlobeHull GlobeAccumulator::hull() const {
  const FloatMode mode;
  return state_->hull_of(Source<2>(state_->sites));
}

struct GlobeGroupAccumulator::State {
  GroupStream<2> stream;
  Options options;
};

GlobeGroupAccumulator::GlobeGroupAccumulator(unsigned threads) : state_(std::make_unique<State>()) {
  state_->options.threads = threads;
}

GlobeGroupAccumulator::GlobeGroupAccumulator(GlobeGroupAccumulator&&) noexcept = default;
GlobeGroupAccumulator& GlobeGroupAccumulator::operator=(GlobeGroupAccumulator&&) noexcept = default;
GlobeGroupAccumulator::~GlobeGroupAccumulator() = default;

void GlobeGroupAccumulator::add(PointView2 lon_lat, std::span<const std::uint32_t> groups) {
  const FloatMode mode;
  state_->stream.add(lon_lat, groups, OnGlobe{state_->options});
}

std::vector<GlobeHull> GlobeGroupAccumulator::hulls() const {
  const FloatMode mode;
  return state_->stream.hulls(OnGlobe{state_->options});
}

std::vector<GlobeHull> grouped_globe_hulls(PointView2 lon_lat,
                                           std::span<const std::uint32_t> groups,
                                           unsigned threads) {
  const FloatMode mode;
  return hull_groups(lon_lat, groups, OnGlobe{{.threads = threads}});
}

}  // namespace taut
