#include "general/exact/vectors.hpp"

#include <algorithm>
#include <cmath>

#include "base/steps.hpp"

namespace taut::detail::general {

int unit_of(Row values) {
  int unit = lowest_bit(0);
  for (const double value : values) unit = std::min(unit, lowest_bit(value));
  return unit;
}

Integers exact_vector(Row values) {
  const int unit = unit_of(values);
  Integers vector;
  vector.reserve(values.size());
  for (const double value : values) vector.emplace_back(value, unit);
  return vector;
}

Integers exact_point(Row point) {
  std::vector<double> values(point.size() + 1, 1);
  std::ranges::copy(point, values.begin());
  return exact_vector(values);
}

Integers negated(Integers vector) {
  for (Integer& entry : vector) entry = -std::move(entry);
  return vector;
}

void append_point(std::vector<double>& entries, const Integers& point) {
  for (std::size_t k = 0; k + 1 < point.size(); ++k)
    entries.push_back(quotient(point[k], point.back()) + 0.0);
}

void append_direction(std::vector<double>& entries, const Integers& vector) {
  const std::size_t width = vector.size() - 1;
  Integer size;
  for (std::size_t k = 0; k < width; ++k) size = size + abs(vector[k]);
  for (std::size_t k = 0; k < width; ++k) entries.push_back(quotient(vector[k], size) + 0.0);
  const std::span<double> direction = std::span(entries).last(width);
  const double length = std::sqrt(dot(direction, direction));
  for (double& entry : direction) entry /= length;
}

Span::Span(std::size_t width) : normals_(width, Integers(width)) {
  for (std::size_t k = 0; k < width; ++k) normals_[k][k] = scale_;
}

bool Span::add(const Integers& vector) {
  count_steps();
  auto normal = normals_.begin();
  Integer pivot;
  while (normal != normals_.end() && (pivot = dot(*normal, vector)).is_zero()) ++normal;
  if (normal == normals_.end()) return false;
  const bool is_first = normals_.size() == vector.size();
  const Integers lost = std::move(*normal);
  normals_.erase(normal);
  for (Integers& kept : normals_) {
    const Integer height = dot(kept, vector);
    for (std::size_t k = 0; k < kept.size(); ++k) {
      if (kept[k].is_zero() && lost[k].is_zero()) continue;
      kept[k] = kept[k] * pivot - lost[k] * height;
      if (!is_first) kept[k] = exact_quotient(kept[k], scale_);
    }
  }
  scale_ = std::move(pivot);
  return true;
}

Ids Span::add(const ExactVectors& vectors, IdSpan ids, std::size_t normals_left) {
  Ids added;
  for (std::size_t i = 0; i < ids.size() && normals_.size() > normals_left; ++i) {
    checkpoint(i);
    if (add(vectors(ids[i]))) added.push_back(ids[i]);
  }
  return added;
}

}  // namespace taut::detail::general
