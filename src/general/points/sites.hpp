#pragma once

#include "general/points/points.hpp"

namespace taut::detail::general {

/// Copies of points, with the indices that they had in the input, ascending.
struct SitesN {
  std::size_t width;
  Buffer<double> coordinates = {};
  Buffer<std::int64_t> indices = {};

  [[nodiscard]] std::size_t size() const { return indices.size(); }
  [[nodiscard]] Points points() const { return {coordinates, width}; }

  /// Makes room for `more`, so that adding them cannot throw.
  void reserve_more(std::size_t more);

  void add(Row point, std::int64_t index) {
    for (const double value : point) coordinates.push_back(value);
    indices.push_back(index);
  }

  /// All of `view`, or the rows at `positions`, under the indices from `first_index` on.
  void add(const PointViewN& view, std::size_t first_index);
  void add(const PointViewN& view, std::span<const std::size_t> positions, std::size_t first_index);

  /// Under their own indices, plus `offset`.
  void add_vertices(const HullN& hull, std::int64_t offset);

  /// Keeps those at these ascending positions.
  template <class Positions>
  void keep(const Positions& positions) {
    std::size_t kept = 0;
    for (const std::size_t position : positions) {
      for (std::size_t k = 0; k < width; ++k)
        coordinates[kept * width + k] = coordinates[position * width + k];
      indices[kept++] = indices[position];
    }
    coordinates.resize(kept * width);
    indices.resize(kept);
  }

  /// Keeps the first of each point. Throws `InvalidInput` if 32 bits cannot number them.
  void drop_copies();
};

/// For each point, the first that is the same.
Ids first_copies(Points points);

}  // namespace taut::detail::general
