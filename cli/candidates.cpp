#include "candidates.hpp"

#include <numeric>
#include <utility>

#include "progress.hpp"
#include "taut/extreme_points.hpp"

namespace taut::cli {

void Candidates::add(std::span<const double> rows, std::int64_t first_index) {
  // Where most points are vertices, reducing often would only repeat the final work.
  constexpr std::size_t slack = 1 << 23;
  if (coordinates_.size() >= 4 * left_ + slack) reduce();
  const auto count = static_cast<std::ptrdiff_t>(rows.size() / width_);
  coordinates_.insert(coordinates_.end(), rows.begin(), rows.end());
  indices_.resize(indices_.size() + count);
  std::iota(indices_.end() - count, indices_.end(), first_index);
  count_ += count;
}

void Candidates::reduce() {
  const Progress progress("points settled");
  std::size_t kept = 0;
  for (const std::int64_t row : extreme_points(points(), threads_)) {
    for (std::size_t k = 0; k < width_; ++k)
      coordinates_[kept * width_ + k] = coordinates_[row * width_ + k];
    indices_[kept++] = indices_[row];
  }
  indices_.resize(kept);
  coordinates_.resize(left_ = kept * width_);
}

VertexList Candidates::vertices() && {
  reduce();
  return {{std::move(coordinates_), width_}, std::move(indices_), count_};
}

}  // namespace taut::cli
