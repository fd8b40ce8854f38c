#pragma once

#include <cstddef>
#include <span>
#include <utility>
#include <vector>

namespace taut {

/// A read-only table whose rows are equally long.
template <class T>
class Rows {
 public:
  Rows() = default;
  /// From the rows one after another.
  Rows(std::vector<T> entries, std::size_t width) : entries_(std::move(entries)), width_(width) {}

  [[nodiscard]] std::size_t size() const { return width_ == 0 ? 0 : entries_.size() / width_; }
  [[nodiscard]] bool empty() const { return entries_.empty(); }
  [[nodiscard]] std::size_t width() const { return width_; }
  [[nodiscard]] const std::vector<T>& entries() const { return entries_; }

  std::span<const T> operator[](std::size_t row) const {
    return {entries_.data() + row * width_, width_};
  }

  friend bool operator==(const Rows&, const Rows&) = default;

 private:
  std::vector<T> entries_;
  std::size_t width_ = 0;
};

}  // namespace taut
