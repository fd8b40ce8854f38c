// The vertices of a hull of any width, in the space where tidying measures: see
// shape/tidy/ruler.hpp.
#pragma once

#include <optional>

#include "general/queries/gauge.hpp"

namespace taut::detail::general {

class Scaled {
 public:
  /// For a hull that has vertices. With no `distance`, the tolerance is the rounding of its
  /// precision.
  Scaled(const HullN& hull, std::optional<double> distance);

  /// If it is not positive, nothing may change.
  [[nodiscard]] double tolerance() const { return tolerance_; }

  /// Of that hull, or of one with fewer of its vertices.
  [[nodiscard]] Rows<double> operator()(const HullN& hull) const;

  [[nodiscard]] std::vector<double> factors(IdSpan axes) const;

  /// The length in the input's units of a computed vector, with the slack added.
  [[nodiscard]] double true_length(Row offset) const;

  /// A unit normal in the input's units, and a unit vector along a flat there.
  [[nodiscard]] Direction true_normal(Row normal) const;
  [[nodiscard]] Direction true_direction(Row direction) const;

 private:
  std::vector<double> origin_, factors_;
  double tolerance_;
};

}  // namespace taut::detail::general
