#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <span>
#include <utility>
#include <vector>

#include "taut/detail/index_slot.hpp"
#include "taut/error.hpp"

namespace taut {

/// One face of a hull: positions in its `vertices()`. Valid while the hull is.
using Face = std::span<const std::uint32_t>;

/// The faces of a hull, as a read-only sequence.
class Faces {
 public:
  class Iterator {
   public:
    using iterator_category = std::forward_iterator_tag;
    using value_type = Face;
    using difference_type = std::ptrdiff_t;
    using reference = Face;
    using pointer = void;

    Iterator() = default;
    Face operator*() const { return (*faces_)[position_]; }
    Iterator& operator++() { return *this = {faces_, position_ + 1}; }
    Iterator operator++(int) { return {faces_, position_++}; }
    friend bool operator==(const Iterator&, const Iterator&) = default;

   private:
    friend class Faces;
    Iterator(const Faces* faces, std::size_t position) : faces_(faces), position_(position) {}

    const Faces* faces_ = nullptr;
    std::size_t position_ = 0;
  };

  Faces() = default;
  /// From the faces one after another, and where each ends. Throws `InvalidInput` if an end is
  /// before the one before it, or past the corners.
  Faces(std::vector<std::uint32_t> corners, std::vector<std::uint32_t> ends)
      : corners_(std::move(corners)), ends_(std::move(ends)) {
    if (!std::ranges::is_sorted(ends_) || (!ends_.empty() && ends_.back() > corners_.size()))
      throw InvalidInput("the ends of the faces must be in order, and within the corners");
  }

  [[nodiscard]] std::size_t size() const { return ends_.size(); }
  [[nodiscard]] bool empty() const { return ends_.empty(); }
  [[nodiscard]] Iterator begin() const { return {this, 0}; }
  [[nodiscard]] Iterator end() const { return {this, size()}; }

  Face operator[](std::size_t position) const {
    const std::uint32_t start = position == 0 ? 0 : ends_[position - 1];
    return {corners_.data() + start, ends_[position] - start};
  }

  friend bool operator==(const Faces&, const Faces&) = default;

 private:
  friend struct detail::HullFactory;

  std::vector<std::uint32_t> corners_;
  std::vector<std::uint32_t> ends_;
};

}  // namespace taut
