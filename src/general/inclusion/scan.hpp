#pragma once

#include "general/points/points.hpp"

namespace taut::detail::general {

/// Copies of points, laid out to find the highest along a direction a vector at a time.
class Scanner {
 public:
  /// Points are stored by blocks, axis by axis.
  static constexpr std::size_t block_size = 32;

  explicit Scanner(std::size_t width) : width_(width) {}

  [[nodiscard]] std::size_t size() const { return ids_.size(); }
  [[nodiscard]] const Ids& ids() const { return ids_; }

  /// Ids should be small: it has a table as long as the largest.
  void add(std::uint32_t id, const double* point);
  void remove(std::uint32_t id);
  [[nodiscard]] bool holds(std::uint32_t id) const {
    return id < places_.size() && places_[id] != none;
  }

  struct Highest {
    std::uint32_t id;
    double height;
  };

  /// By rounded dot products, of all but `left_out`. With no points, `none` at minus infinity.
  [[nodiscard]] Highest highest(Row direction, std::uint32_t left_out = none) const;

 private:
  double& entry(std::size_t place, std::size_t axis) {
    return blocks_[(place / block_size * width_ + axis) * block_size + place % block_size];
  }

  std::size_t width_;
  std::vector<double> blocks_;
  Ids ids_, places_;
};

}  // namespace taut::detail::general
