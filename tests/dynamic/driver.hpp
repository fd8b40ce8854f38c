// Drives any changing hull over a window of one sequence of points.
#pragma once

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <string>
#include <vector>

#include "support/families.hpp"
#include "taut/changing_hull.hpp"

namespace taut::test {

using ChangingHulls =
    testing::Types<StackHull, DequeHull, PathHull, OnlineHull, WindowHull, DynamicHull>;

enum class Move { push_back, pop_back, push_front, pop_front };

template <class Hull>
class Driver {
 public:
  /// The window starts empty, at `start` if the hull can grow at the front and else at 0.
  Driver(const std::vector<Point2>& points, std::size_t start) {
    for (const Point2& point : points) all_.push_back({point, std::ssize(all_)});
    first_ = last_ = supports(Move::push_front) ? start : 0;
  }

  static constexpr bool supports(Move move) {
    if (move == Move::pop_back) return is_free || requires(Hull h) {
        h.pop_back();
      };
    if (move == Move::pop_front) return is_free || requires(Hull h) {
        h.pop_front();
      };
    return move == Move::push_back || is_free || requires(Hull h) { h.push_front({}); };
  }

  /// Says whether the move is possible.
  bool apply(Move move) {
    const bool has_room = move == Move::push_back    ? last_ < all_.size()
                          : move == Move::push_front ? first_ > 0
                                                     : first_ < last_;
    if (!supports(move) || !has_room) return false;
    const bool is_push = move == Move::push_back || move == Move::push_front;
    const bool at_back = move == Move::push_back || move == Move::pop_back;
    const Vertex& v = all_[(at_back ? last_ : first_) - (is_push == at_back ? 0 : 1)];
    if constexpr (is_free) {
      is_push ? hull.insert(v.point, v.id) : hull.erase(v.point, v.id);
    } else {
      if (move == Move::push_back) hull.push_back(v.point, v.id);
      if constexpr (supports(Move::pop_back)) {
        if (move == Move::pop_back) hull.pop_back();
      }
      if constexpr (supports(Move::push_front)) {
        if (move == Move::push_front) hull.push_front(v.point, v.id);
      }
      if constexpr (supports(Move::pop_front)) {
        if (move == Move::pop_front) hull.pop_front();
      }
    }
    (at_back ? last_ : first_) += is_push == at_back ? 1 : -1;
    return true;
  }

  /// A pop that the hull supports, at the front if it can.
  static constexpr Move any_pop() {
    return supports(Move::pop_front) ? Move::pop_front : Move::pop_back;
  }

  [[nodiscard]] std::span<const Vertex> held() const {
    return std::span(all_).subspan(first_, last_ - first_);
  }

  Hull hull;

 private:
  static constexpr bool is_free = std::is_same_v<Hull, DynamicHull>;

  std::vector<Vertex> all_;
  std::size_t first_, last_;
};

/// Series whose x never decreases.
inline std::vector<Point2> series(const std::string& kind, std::size_t count,
                                  std::uint64_t seed = 0) {
  Random random(seed);
  std::vector<Point2> points;
  Point2 walker{0, 0};
  for (std::size_t i = 0; i < count; ++i) {
    const auto x = static_cast<double>(i);
    const double middle = x - std::floor(static_cast<double>(count) / 2);
    if (kind == "walk") walker = {x, walker.y + random.real()};
    if (kind == "stairs") walker = {walker.x + (random.below(3) == 0 ? 1 : 0), random.whole(-3, 3)};
    if (kind == "columns") walker = {std::floor(x / 150), random.whole(-99, 99)};
    if (kind == "arc") walker = {x, -middle * middle};
    if (kind == "lens") walker = {x, (i % 2 == 0 ? 1 : -1) * (1e6 - middle * middle)};
    // Now and then a point hides some or all of an arc.
    if (kind == "spiked_arc") {
      walker = {
          x, -middle * middle +
                 (random.below(90) == 0 ? std::ldexp(1, static_cast<int>(random.below(26))) : 0)};
    }
    if (kind == "plateau") walker = {x, random.below(100) == 0 ? random.whole(-1, 1) : 0};
    points.push_back(walker);
  }
  return points;
}

}  // namespace taut::test
