// The points of a stream that may be vertices of its hull, for work that builds no facets.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "taut/point_view.hpp"
#include "taut/writer.hpp"

namespace taut::cli {

/// Holds every point until they are many, and then only the vertices so far and those that follow.
class Candidates {
 public:
  Candidates(std::size_t width, unsigned threads) : width_(width), threads_(threads) {}

  /// Whole rows, the first of which has this input index. Indices must ascend.
  void add(std::span<const double> rows, std::int64_t first_index);

  [[nodiscard]] PointViewN points() const { return {coordinates_.data(), indices_.size(), width_}; }

  [[nodiscard]] VertexList vertices() &&;

 private:
  void reduce();

  std::size_t width_;
  unsigned threads_;
  std::vector<double> coordinates_;
  std::vector<std::int64_t> indices_;
  std::int64_t count_ = 0;
  /// How many coordinates the last reduction left.
  std::size_t left_ = 0;
};

}  // namespace taut::cli
