// Half-spaces a . x + b <= 0, as the cone of all (x, t) with a . x + b t <= 0. One more row, the
// horizon, comes last and says t >= 0.
#pragma once

#include "general/exact/vectors.hpp"

namespace taut::detail::halfspaces {

using general::Ids;
using general::IdSpan;
using general::Integers;

/// A rounded product of a row with a vector, and a bound on its error.
struct Product {
  double value, error;
};

class System {
 public:
  /// The rows must outlive it.
  explicit System(general::Points rows);
  System(std::vector<Integers> rows, std::size_t width);

  /// Of a row, with b.
  [[nodiscard]] std::size_t width() const { return width_; }
  [[nodiscard]] std::uint32_t horizon() const { return horizon_; }

  /// All the rows but those that hold everywhere, and then the horizon.
  [[nodiscard]] const Ids& ids() const { return ids_; }

  [[nodiscard]] Integers exact(std::uint32_t id) const;

  /// None unless it was given as doubles.
  [[nodiscard]] general::Points given() const { return given_; }

  /// The exact row over 2^shift, which brings a to a size of about 1, with b in a further unit that
  /// brings most to that too. Each entry is within two roundings, underflow and overflow aside.
  [[nodiscard]] general::Row rough(std::uint32_t id) const {
    return {rough_.data() + id * width_, width_};
  }
  [[nodiscard]] int shift(std::uint32_t id) const { return shifts_[id]; }

  /// A vector (x, t) to go with the rough rows. Their products are those of the exact ones over
  /// 2^(shift + exponent).
  struct RoughVector {
    std::vector<double> entries;
    int exponent;
  };
  [[nodiscard]] RoughVector rough_vector(const Integers& vector) const;

  [[nodiscard]] Product product(std::uint32_t id, const RoughVector& vector) const {
    const general::Row row = rough(id);
    double sum = 0;
    double size = 0;
    for (std::size_t k = 0; k < width_; ++k) {
      sum += row[k] * vector.entries[k];
      size += std::abs(row[k] * vector.entries[k]);
    }
    return {sum, static_cast<double>(width_ + 5) * 0x1p-53 * size +
                     0x1p-1000 * (1 + std::abs(row.back()))};
  }

  /// For the coordinates z of the vectors sum z[k] basis[k]. Only the last of those has a t, and
  /// that is positive.
  [[nodiscard]] System within(const std::vector<Integers>& basis) const;

 private:
  template <class Entries>
  void make_rough(const Entries& entries_of);

  std::size_t width_;
  std::uint32_t horizon_;
  general::Points given_;
  std::vector<Integers> rows_;
  Ids ids_;
  Buffer<double> rough_;
  std::vector<int> shifts_;
  /// The exponent of the further unit of b.
  int reach_ = 0;
};

}  // namespace taut::detail::halfspaces
