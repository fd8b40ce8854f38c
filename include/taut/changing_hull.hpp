// Planar hulls that stay current as points come and go. docs/dynamic.md says which to choose.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <vector>

#include "taut/error.hpp"
#include "taut/hull2.hpp"
#include "taut/vertex.hpp"

namespace taut {

namespace detail {
class Engine;
}

class ChangingHull;

/// A view of a changing hull, for binary searches of your own. It must not outlive the hull, and
/// throws `InvalidInput` once that has been updated.
///
/// A search takes as long as one query; but O(log n log log n) amortised in a `PathHull`, and
/// O(log^2 n) in a `WindowHull`.
class HullSearch {
 public:
  /// Is shown an edge, and says whether the vertex wanted is `right` or past it. Along a chain it
  /// must say yes up to some vertex, and no from there on.
  using GoesRight = std::function<bool(const Vertex& left, const Vertex& right)>;

  /// That vertex of the upper or lower chain. A chain runs from the least x to the greatest, and
  /// has one vertex for each x. Throws if the hull is empty.
  [[nodiscard]] Vertex upper(const GoesRight& goes_right) const;
  [[nodiscard]] Vertex lower(const GoesRight& goes_right) const;

 private:
  friend class ChangingHull;
  friend class detail::Engine;

  HullSearch(const ChangingHull& hull, std::uint64_t updates) : hull_(&hull), updates_(updates) {}

  const ChangingHull* hull_;
  std::uint64_t updates_;
};

/// The queries that all changing hulls share. They are exact, and safe from many threads while
/// nothing updates the hull. Of a repeated point, they give any copy that is still held.
///
/// A point that is not finite throws `InvalidInput`, as does every refused update. An update that
/// throws, also for want of memory, changes nothing. The classes copy and move as values.
class ChangingHull {
 public:
  /// The number of points held, not of vertices.
  [[nodiscard]] std::size_t size() const;
  [[nodiscard]] bool empty() const { return size() == 0; }

  /// The extreme points, counter-clockwise from the lexicographically smallest.
  [[nodiscard]] std::vector<Vertex> vertices() const;

  /// The hull as it is now, with the ids as its indices and `size()` as its input size. These three
  /// take as long as `vertices`.
  [[nodiscard]] Hull2 hull() const;
  [[nodiscard]] double area() const { return hull().area(); }
  [[nodiscard]] double perimeter() const { return hull().perimeter(); }

  /// In O(1).
  [[nodiscard]] HullSearch search() const { return {*this, updates_}; }

  [[nodiscard]] Location locate(Point2 q) const;

  /// The vertex farthest along `direction`; of two, the lexicographically smaller. Throws if the
  /// direction is zero or the hull is empty.
  [[nodiscard]] Vertex extreme(Point2 direction) const;

  /// If q is outside: the hull is left of q->[0] and right of q->[1]. Of two vertices in line with
  /// q, the nearer. None for an empty hull.
  [[nodiscard]] std::optional<std::array<Vertex, 2>> tangents(Point2 q) const;

  /// The edges by which the line a->b enters and leaves, if it meets the hull. Where it passes
  /// through a vertex, the edge on its left is given; if the hull has none there, that on its
  /// right. Throws if a equals b.
  [[nodiscard]] std::optional<std::array<Edge, 2>> bridges(Point2 a, Point2 b) const;

 protected:
  ChangingHull() noexcept;
  ChangingHull(const ChangingHull& other);
  ChangingHull(ChangingHull&& other) noexcept;
  ChangingHull& operator=(const ChangingHull& other);
  ChangingHull& operator=(ChangingHull&& other) noexcept;
  ~ChangingHull();

 private:
  friend class detail::Engine;

  /// Null until the first update.
  std::unique_ptr<detail::Engine> engine_;
  /// Tells a `HullSearch` that it is out of date.
  std::uint64_t updates_ = 0;
};

/// Points whose x never decreases. Updates take O(1) in the worst case, queries O(log h), and
/// `vertices` O(h).
class StackHull : public ChangingHull {
 public:
  void push_back(Point2 point, std::optional<std::int64_t> id = {});
  void pop_back();
};

/// Points whose x never decreases toward the back. Updates take O(1) in the worst case, queries
/// O(log n), and `vertices` O(h + log n).
class DequeHull : public ChangingHull {
 public:
  void push_back(Point2 point, std::optional<std::int64_t> id = {});
  void push_front(Point2 point, std::optional<std::int64_t> id = {});
  void pop_back();
  void pop_front();
};

/// The vertices of a simple path, with the bounds of `DequeHull`. A point may repeat in succession.
/// A crossing cannot be noticed in O(1): answers may then be wrong, but nothing crashes or hangs.
class PathHull : public ChangingHull {
 public:
  void push_back(Point2 point, std::optional<std::int64_t> id = {});
  void push_front(Point2 point, std::optional<std::int64_t> id = {});
  void pop_back();
  void pop_front();
};

/// Any points; the last can be taken back. Updates and queries take O(log h), and `vertices` O(h).
class OnlineHull : public ChangingHull {
 public:
  void push_back(Point2 point, std::optional<std::int64_t> id = {});
  void pop_back();
};

/// Any points, first in and first out. Updates take O(log n) amortised, queries O(log n), and
/// `vertices` O(h log n) but never more than O(n).
class WindowHull : public ChangingHull {
 public:
  void push_back(Point2 point, std::optional<std::int64_t> id = {});
  void pop_front();
};

/// Any points, in any order. Updates take O(log^2 n), queries O(log n), and `vertices` O(h log n).
class DynamicHull : public ChangingHull {
 public:
  void insert(Point2 point, std::optional<std::int64_t> id = {});
  /// Removes one copy of the point: that with `id`, if given. Throws if there is none.
  void erase(Point2 point, std::optional<std::int64_t> id = {});
};

}  // namespace taut
