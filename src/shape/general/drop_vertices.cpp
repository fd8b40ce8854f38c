// A vertex that stands higher than the tolerance over its neighbours, in any direction, stays. Each
// of the others is measured against all that are left, and so is each dropped one whose nearest
// point it helps to make.
#include "shape/general/drop_vertices.hpp"

#include <algorithm>
#include <cmath>

#include "general/inclusion/corral.hpp"
#include "general/inclusion/scan.hpp"
#include "shape/tidy/dropping.hpp"

namespace taut::detail::general {
namespace {

std::vector<Doubtful> doubtful_vertices(Points vertices, const Triangulation& triangulation,
                                        Points outward, double tolerance) {
  std::vector<double> gaps(vertices.size(), HUGE_VAL);
  for (std::size_t i = 0; i < triangulation.simplices.size(); ++i) {
    checkpoint(i);
    for (const std::uint32_t from : triangulation.simplices[i]) {
      for (const std::uint32_t to : triangulation.simplices[i]) {
        double gap = 0;
        for (std::size_t k = 0; k < vertices.width(); ++k)
          gap += outward[from][k] * (vertices[from][k] - vertices[to][k]);
        if (from != to) gaps[from] = std::min(gaps[from], gap);
      }
    }
  }
  std::vector<Doubtful> doubtful;
  for (std::uint32_t v = 0; v < vertices.size(); ++v) {
    // The ends of a segment share no simplex.
    if (gaps[v] <= tolerance * std::sqrt(dot(outward[v], outward[v])) ||
        triangulation.simplices.width() == 1)
      doubtful.push_back({v, 0});
  }
  return doubtful;
}

class Dropper {
 public:
  explicit Dropper(Points vertices)
      : vertices_(vertices),
        left_(vertices.width()),
        corral_(vertices.width()),
        witnesses_(vertices.size()),
        leaning_(vertices.size()) {
    Direction offset;
    for (std::uint32_t v = 0; v < vertices.size(); ++v) {
      for (std::size_t k = 0; k < vertices.width(); ++k)
        offset[k] = vertices[v][k] - vertices[0][k];
      left_.add(v, offset.data());
    }
  }

  /// As `drop_in_passes` asks.
  double try_drop(std::uint32_t vertex, double limit) {
    if (left_.size() == 1) return HUGE_VAL;
    Ids moved{vertex};
    for (const std::uint32_t other : leaning_[vertex]) {
      if (std::ranges::count(witnesses_[other].support, vertex) > 0) moved.push_back(other);
    }
    std::vector<Witness> found;
    double error = 0;
    for (const std::uint32_t point : moved) {
      found.push_back(nearest(point, vertex));
      error = std::max(error, std::sqrt(dot(found.back().offset, found.back().offset)));
      if (error > limit) return error;
    }
    left_.remove(vertex);
    leaning_[vertex] = {};
    for (std::size_t i = 0; i < moved.size(); ++i) {
      for (const std::uint32_t corner : found[i].support) {
        if (std::ranges::count(witnesses_[moved[i]].support, corner) == 0)
          leaning_[corner].push_back(moved[i]);
      }
      witnesses_[moved[i]] = std::move(found[i]);
    }
    return error;
  }

  [[nodiscard]] Kept kept() const {
    Kept kept;
    for (std::uint32_t v = 0; v < vertices_.size(); ++v)
      left_.holds(v) ? kept.positions.push_back(v) : kept.offsets.push_back(witnesses_[v].offset);
    return kept;
  }

 private:
  /// A point of the hull of `support`, by the vector from it.
  struct Witness {
    Ids support;
    Direction offset{};
  };

  Witness nearest(std::uint32_t point, std::uint32_t left_out) {
    const Row target = vertices_[point];
    corral_.aim_at(target.data());
    for (const std::uint32_t corner : witnesses_[point].support) {
      if (corner != left_out) corral_.let_in(corner, vertices_[corner].data());
    }
    if (corral_.ids().empty()) {
      const std::uint32_t any = left_.ids()[left_.ids()[0] == left_out ? 1 : 0];
      corral_.let_in(any, vertices_[any].data());
    }
    while (!corral_.has_arrived()) {
      checkpoint();
      const std::uint32_t next = left_.highest(corral_.direction(), left_out).id;
      if (!corral_.let_in(next, vertices_[next].data())) break;
    }
    Witness witness{corral_.ids()};
    const Row weights = corral_.weights();
    const Real total = std::accumulate(weights.begin(), weights.end(), Real{0});
    for (std::size_t k = 0; k < target.size(); ++k) {
      Real sum = 0;
      for (std::size_t j = 0; j < weights.size(); ++j)
        sum += (Real{target[k]} - vertices_[witness.support[j]][k]) * weights[j];
      witness.offset[k] = static_cast<double>(sum / total);
    }
    return witness;
  }

  Points vertices_;
  Scanner left_;
  Corral corral_;
  /// For each dropped vertex; and for each that is left, those whose support it is or has been in.
  std::vector<Witness> witnesses_;
  std::vector<Ids> leaning_;
};

}  // namespace

Kept drop_vertices(Points vertices, const Triangulation& triangulation, Points outward,
                   double tolerance) {
  std::vector<Doubtful> doubtful = doubtful_vertices(vertices, triangulation, outward, tolerance);
  if (doubtful.empty()) return {first_ids(vertices.size()), {}};
  Dropper dropper(vertices);
  drop_in_passes(std::move(doubtful), tolerance, [&](std::uint32_t vertex, double limit) {
    return dropper.try_drop(vertex, limit);
  });
  return dropper.kept();
}

}  // namespace taut::detail::general
