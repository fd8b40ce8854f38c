// Melkman, "On-line construction of the convex hull of a simple polyline", one step at a time.
//
// The hull so far is a deque with the latest vertex at both ends. A simple line can leave the hull
// only across one of the two edges there, so no other edge need be tested. At most three steps for
// each point. Whatever the input, the result is the hull of some of its points.
#pragma once

#include <span>

#include "base/site.hpp"
#include "exact/predicates.hpp"

namespace taut::detail {

template <class Index, class PointAt>
class MelkmanScan {
 public:
  /// The most predicates in one step.
  static constexpr int step_cost = 2;

  /// Over `at(0)` to `at(size - 1)`, at least one point. `room` has space for 2 * size + 2.
  MelkmanScan(PointAt at, std::size_t size, Index* room)
      : at_(at), size_(size), front_(room + size), back_(front_ + 1) {
    *front_ = *back_ = 0;
  }

  [[nodiscard]] bool done() const { return next_ == size_; }

  /// The point that the next step looks at.
  [[nodiscard]] std::size_t next() const { return next_; }

  void step() {
    const Point2 point = at_(next_);
    if (!is_polygon_) return extend_line(point);
    const Side at_back = side(at_(back_[-1]), at_(back_[0]), point);
    const Side at_front = side(at_(front_[0]), at_(front_[1]), point);
    is_outside_ |= at_back == Side::right || at_front == Side::right;
    if (!is_outside_) {
      ++next_;
    } else if (at_back != Side::left) {
      --back_;
    } else if (at_front != Side::left) {
      ++front_;
    } else {
      push();
    }
  }

  /// When done: the vertices, counter-clockwise.
  [[nodiscard]] std::span<const Index> ring() const {
    return {front_, is_polygon_ || *front_ == *back_ ? back_ : back_ + 1};
  }

 private:
  /// The line may start with a straight run; only its ends count.
  void extend_line(const Point2& point) {
    const Side where = side(at_(*front_), at_(*back_), point);
    if (where == Side::on) {
      if (precedes(point, at_(*front_))) *front_ = static_cast<Index>(next_);
      if (precedes(at_(*back_), point)) *back_ = static_cast<Index>(next_);
      ++next_;
      return;
    }
    if (where == Side::right) std::swap(*front_, *back_);
    is_polygon_ = true;
    push();
  }

  void push() {
    *--front_ = *++back_ = static_cast<Index>(next_++);
    is_outside_ = false;
  }

  PointAt at_;
  std::size_t size_;
  Index* front_;
  Index* back_;
  std::size_t next_ = 1;
  bool is_polygon_ = false;
  /// Whether the next point is known to be a vertex, so that it also hides collinear ones.
  bool is_outside_ = false;
};

}  // namespace taut::detail
