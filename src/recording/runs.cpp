// Runs each algorithm under a recorder. The last event has the hull that it found.
#include <algorithm>

#include "planar/algorithms.hpp"
#include "recording/recorder.hpp"
#include "recording/recording.hpp"
#include "spatial/algorithms.hpp"
#include "system/float_mode.hpp"
#include "taut/changing_hull.hpp"

namespace taut::detail {
namespace {

using Coordinates = std::span<const double>;

template <std::size_t D>
Source<D> source_of(Coordinates coordinates) {
  return Source<D>(PointView<D>(coordinates.data(), coordinates.size() / D));
}

template <PlanarAlgorithm algorithm>
void run_planar(Coordinates coordinates, Recorder& /*recorder*/) {
  event("done", algorithm(source_of<2>(coordinates), {}).indices);
}

void run_melkman(Coordinates coordinates, Recorder& /*recorder*/) {
  event("done", melkman(source_of<2>(coordinates)).indices);
}

template <SpatialAlgorithm algorithm>
void run_spatial(Coordinates coordinates, Recorder& recorder) {
  const Source<3> source = source_of<3>(coordinates);
  Mesh mesh = algorithm(source, recorder.unheard([&] { return find_simplex(source); }), {});
  const Polyhedron hull = recorder.unheard([&] { return canonical_form(std::move(mesh), {}); });
  std::vector<std::vector<std::int64_t>> faces(hull.ends.size());
  for (std::size_t i = 0, f = 0; i < hull.corners.size(); ++i) {
    if (i == hull.ends[f]) ++f;
    faces[f].push_back(hull.indices[hull.corners[i]]);
  }
  event("done", hull.indices, faces);
}

/// Pushes every point; then pops a third of them and pushes those again, to show merges being
/// undone. A deque starts with the last four fifths, so that it works at both ends.
template <class Hull>
void run_changing(Coordinates coordinates, Recorder& recorder) {
  constexpr bool has_front = requires(Hull hull) { hull.pop_front(); };
  const Source<2> source = source_of<2>(coordinates);
  Hull hull;
  const auto ring = [&] { return recorder.unheard([&] { return hull.vertices(); }); };
  const auto update = [&](std::string_view name, std::size_t i, const auto& change) {
    event(name, i);
    change();
    event("hull", ring());
  };
  const auto push_from = [&](std::size_t first) {
    for (std::size_t i = first; i < source.size(); ++i)
      update("push back", i, [&] { hull.push_back(source[i]); });
  };
  const std::size_t start = has_front ? source.size() / 5 : 0;
  push_from(start);
  if constexpr (has_front) {
    const auto push_before = [&](std::size_t end) {
      while (end-- > 0) update("push front", end, [&] { hull.push_front(source[end]); });
    };
    push_before(start);
    for (std::size_t i = 0; i < start / 2; ++i) update("pop front", i, [&] { hull.pop_front(); });
    push_before(start / 2);
  }
  const std::size_t kept = source.size() - source.size() / 3;
  for (std::size_t i = source.size(); i-- > kept;) update("pop back", i, [&] { hull.pop_back(); });
  push_from(kept);
  event("done", ring());
}

struct Run {
  std::string_view name;
  std::size_t width;
  void (*run)(Coordinates, Recorder&);
};

constexpr std::array runs{
    Run{"preparata-hong", 2, run_planar<preparata_hong>},
    Run{"chan", 2, run_planar<chan>},
    Run{"quickhull", 2, run_planar<quickhull>},
    Run{"incremental", 2, run_planar<incremental>},
    Run{"gift-wrapping", 2, run_planar<gift_wrapping>},
    Run{"brute-force", 2, run_planar<brute_force>},
    Run{"graham", 2, run_planar<graham>},
    Run{"monotone-chain", 2, run_planar<monotone_chain>},
    Run{"kirkpatrick-seidel", 2, run_planar<kirkpatrick_seidel>},
    Run{"divide-and-conquer", 2, run_planar<divide_and_conquer>},
    Run{"melkman", 2, run_melkman},
    Run{"stack-hull", 2, run_changing<StackHull>},
    Run{"deque-hull", 2, run_changing<DequeHull>},
    Run{"path-hull", 2, run_changing<PathHull>},
    Run{"preparata-hong", 3, run_spatial<preparata_hong>},
    Run{"gift-wrapping", 3, run_spatial<gift_wrapping>},
    Run{"incremental", 3, run_spatial<incremental>},
};

}  // namespace
}  // namespace taut::detail

namespace taut_recording {

using namespace taut::detail;

std::vector<std::string> algorithms(std::size_t width) {
  std::vector<std::string> names;
  for (const Run& run : runs) {
    if (run.width == width) names.emplace_back(run.name);
  }
  return names;
}

std::string steps_of(std::string_view algorithm, std::span<const double> coordinates,
                     std::size_t width) {
  const FloatMode mode;
  Recorder recorder(coordinates, width);
  for (const Run& run : runs) {
    if (run.name == algorithm && run.width == width) run.run(coordinates, recorder);
  }
  return recorder.json();
}

}  // namespace taut_recording
