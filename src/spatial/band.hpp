// Joins two polytopes that a plane separates by a band of triangles (Preparata and Hong, "Convex
// hulls of finite sets of points in two and three dimensions", section 4), in linear time.
//
// Each triangle stands on the last bridge between the halves, and its third corner is a neighbour
// of one of the bridge's ends. The best neighbour of an end only moves one way round it while the
// other end advances, so its scan resumes where it stopped, and passes only edges that the band
// hides. The band may pass a vertex or an edge twice, or touch a half in a single vertex; so
// nothing is changed until it has closed, and each visit is then stitched in by itself.
#pragma once

#include <utility>

#include "exact/perturbed.hpp"
#include "spatial/edge_rings.hpp"

namespace taut::detail {

/// Perturbed hulls of some of the sites. A band touches only the entries of its own two.
struct Polytopes {
  explicit Polytopes(const Sites<3>& all)
      : sites(all.data()), rings(all.size()), band_of(all.size(), 0) {}

  const Site3* sites;
  EdgeRings rings;
  /// The mark of the last band that touched each vertex.
  std::vector<std::uint32_t> band_of;
};

/// Index 0 is the half whose rings are scanned counter-clockwise, and 1 the other.
template <class T>
using Both = std::array<T, 2>;

class Band {
 public:
  explicit Band(Polytopes& all) : all_(all), rings_(all.rings) {}

  /// `bridge` is an edge of the joint hull, and `mark` is not zero and new to these vertices.
  /// Returns the edges that are then spare.
  SpareEdges join(const Both<std::uint32_t>& bridge, std::uint32_t mark, SpareEdges spare) {
    mark_ = mark;
    spare_ = spare;
    event("first bridge", all_.sites[bridge[0]], all_.sites[bridge[1]]);
    wrap(bridge);
    for (std::size_t half = 0; half < 2; ++half) remove_hidden(half, bridge[half]);
    stitch(bridge);
    return spare_;
  }

 private:
  /// One triangle of the band: it has this edge of one half, and moves the bridge along it.
  struct Step {
    std::size_t half;
    Dart dart;
  };

  void wrap(const Both<std::uint32_t>& first) {
    Both<std::uint32_t> bridge = first;
    const auto beats = [&](Dart challenger, Dart best) {
      return challenger != best &&
             is_above(all_.sites, bridge[0], bridge[1], rings_.head(best), rings_.head(challenger));
    };
    Both<Dart> best;
    for (std::size_t half = 0; half < 2; ++half) {
      const Dart start = best[half] = rings_.leaving(bridge[half]);
      for (Dart dart = rings_.turn(start); dart != start; dart = rings_.turn(dart)) {
        if (beats(dart, best[half])) best[half] = dart;
      }
    }
    steps_.clear();
    do {
      checkpoint(steps_.size());
      for (std::size_t half = 0; half < 2; ++half) {
        all_.band_of[bridge[half]] = mark_;
        while (beats(rings_.turn(best[half], half), best[half]))
          best[half] = rings_.turn(best[half], half);
      }
      const std::size_t half = beats(best[1], best[0]) ? 1 : 0;
      event("band", all_.sites[bridge[0]], all_.sites[bridge[1]],
            all_.sites[rings_.head(best[half])]);
      steps_.push_back({half, best[half]});
      bridge[half] = rings_.head(best[half]);
      best[half] = reverse(best[half]);
    } while (bridge != first);
  }

  /// Releases the edges between where each visit enters and leaves its vertex, and all that can be
  /// reached from them without touching the band.
  void remove_hidden(std::size_t half, std::uint32_t first_vertex) {
    hidden_.clear();
    const auto hide_between = [&](Dart from, Dart to) {
      for (Dart dart = rings_.turn(from, half); dart != to; dart = rings_.turn(dart, half)) {
        hidden_.push_back(dart);
      }
    };
    Dart entry = none;
    for (const Step& step : steps_) entry = step.half == half ? reverse(step.dart) : entry;
    if (entry == none) {
      hidden_.push_back(rings_.leaving(first_vertex));
      hide_between(hidden_[0], hidden_[0]);
    }
    for (const Step& step : steps_) {
      if (step.half == half) hide_between(std::exchange(entry, reverse(step.dart)), step.dart);
    }
    while (!hidden_.empty()) {
      const Dart dart = hidden_.back();
      hidden_.pop_back();
      if (rings_.is_released(dart)) continue;
      if (std::exchange(all_.band_of[rings_.head(dart)], mark_) != mark_) {
        hide_between(reverse(dart), reverse(dart));
      }
      rings_.release(dart, spare_);
    }
  }

  void stitch(Both<std::uint32_t> bridge) {
    const Dart first = rings_.connect(bridge[0], bridge[1], spare_);
    Both<Dart> last{first, reverse(first)};
    for (const Step& step : steps_) {
      rings_.link(last[step.half], step.dart, step.half);
      last[step.half] = reverse(step.dart);
      bridge[step.half] = rings_.head(step.dart);
      const Dart next =
          &step == &steps_.back() ? first : rings_.connect(bridge[0], bridge[1], spare_);
      rings_.link(std::exchange(last[0], next), next, 0);
      rings_.link(std::exchange(last[1], reverse(next)), reverse(next), 1);
    }
  }

  Polytopes& all_;
  EdgeRings& rings_;
  std::uint32_t mark_ = 0;
  SpareEdges spare_;
  std::vector<Step> steps_;
  std::vector<Dart> hidden_;
};

}  // namespace taut::detail
