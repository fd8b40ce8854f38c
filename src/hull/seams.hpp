// How the faces of a closed surface are joined.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "hull/factory.hpp"

namespace taut::detail {

/// A side is the edge from one corner of a face to the next. Sides are numbered as the corners are,
/// face after face. O(h).
class Seams {
 public:
  explicit Seams(const Faces& faces);

  [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(corners_.size()); }
  [[nodiscard]] std::uint32_t first_side(std::uint32_t face) const {
    return face == 0 ? 0 : ends_[face - 1];
  }
  [[nodiscard]] std::uint32_t face(std::uint32_t side) const { return sides_[side].face; }
  [[nodiscard]] std::uint32_t next(std::uint32_t side) const { return sides_[side].next; }
  /// The same edge in the face across it.
  [[nodiscard]] std::uint32_t twin(std::uint32_t side) const { return sides_[side].twin; }
  [[nodiscard]] std::uint32_t from(std::uint32_t side) const { return corners_[side]; }
  [[nodiscard]] std::uint32_t to(std::uint32_t side) const { return corners_[next(side)]; }

 private:
  struct Side {
    std::uint32_t face, next, twin;
  };

  std::span<const std::uint32_t> corners_, ends_;
  std::vector<Side> sides_;
};

/// As `neighbours` and `edges` of a hull with these faces.
Faces neighbours_of(const Faces& faces);
std::vector<std::array<std::uint32_t, 2>> edges_of(const Faces& faces, int dimension);

}  // namespace taut::detail
