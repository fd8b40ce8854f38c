// The pulling triangulation (De Loera, Rambau and Santos, "Triangulations"): a face is cut by
// joining its lowest vertex to those of its sides that lack it, each cut the same way. Two faces
// thus agree on what they share. It needs no geometry, since the sides of a face are the largest
// sets that it has in common with another.
#include "general/mesh/triangulate.hpp"

#include <algorithm>
#include <map>
#include <optional>

namespace taut::detail::general {
namespace {

/// The faces of one polytope, each of `dimension`.
class Boundary {
 public:
  Boundary(Lists faces, std::size_t dimension) : faces_(std::move(faces)), dimension_(dimension) {
    for (std::uint32_t f = 0; f < faces_.size(); ++f) {
      for (const std::uint32_t vertex : faces_[f]) holders_.emplace_back(vertex, f);
    }
    interruptible_sort(holders_.begin(), holders_.end(), std::less());
  }

  [[nodiscard]] Lists sides_of(std::size_t face) const {
    const IdSpan own = faces_[face];
    std::vector<Ids> shared;
    for (const std::uint32_t other : near(own)) {
      Ids common;
      std::ranges::set_intersection(own, faces_[other], std::back_inserter(common));
      if (other != face && common.size() >= dimension_) shared.push_back(std::move(common));
    }
    std::ranges::stable_sort(shared, std::greater(), &Ids::size);
    Lists sides;
    std::size_t larger = 0;
    for (const Ids& common : shared) {
      while (larger < sides.size() && sides[larger].size() > common.size()) ++larger;
      bool is_inner = false;
      for (std::size_t s = 0; s < larger && !is_inner; ++s)
        is_inner = std::ranges::includes(sides[s], common);
      if (!is_inner) sides.add(common);
    }
    return sides;
  }

 private:
  using Holder = std::pair<std::uint32_t, std::uint32_t>;

  /// The faces that may share a side. That has `dimension` vertices or more, so all but one of
  /// that many need not be asked: those with the most faces.
  [[nodiscard]] Ids near(IdSpan own) const {
    std::vector<std::span<const Holder>> lists;
    lists.reserve(own.size());
    for (const std::uint32_t vertex : own) {
      lists.emplace_back(std::ranges::lower_bound(holders_, vertex, {}, &Holder::first),
                         std::ranges::upper_bound(holders_, vertex, {}, &Holder::first));
    }
    std::ranges::sort(lists, {}, &std::span<const Holder>::size);
    Ids found;
    for (std::size_t i = 0; i + dimension_ <= lists.size(); ++i) {
      for (const Holder& holder : lists[i]) found.push_back(holder.second);
    }
    keep_distinct(found);
    return found;
  }

  Lists faces_;
  std::size_t dimension_;
  std::vector<Holder> holders_;
};

class Cutter {
 public:
  explicit Cutter(FacetLimit limit) : limit_(limit) {}

  /// Ascending rows, in order, for a polytope that is no simplex. It recurses by dimension.
  Ids cut(std::uint32_t lowest, const Lists& sides, std::size_t dimension) {
    checkpoint();
    std::optional<Boundary> boundary;
    std::vector<IdSpan> rows;
    for (std::size_t s = 0; s < sides.size(); ++s) {
      IdSpan part = sides[s];
      if (part[0] == lowest) continue;
      if (part.size() > dimension) {
        Ids& known = known_[Ids(part.begin(), part.end())];
        if (known.empty() && !boundary) boundary.emplace(sides, dimension - 1);
        if (known.empty()) known = cut(part[0], boundary->sides_of(s), dimension - 1);
        part = known;
      }
      limit_.check_finished(rows.size() + part.size() / dimension);
      for (std::size_t i = 0; i < part.size(); i += dimension)
        rows.push_back(part.subspan(i, dimension));
    }
    interruptible_sort(rows.begin(), rows.end(), std::ranges::lexicographical_compare);
    Ids simplices;
    simplices.reserve(rows.size() * (dimension + 1));
    for (const IdSpan row : rows) {
      simplices.push_back(lowest);
      simplices.insert(simplices.end(), row.begin(), row.end());
    }
    return simplices;
  }

 private:
  FacetLimit limit_;
  std::map<Ids, Ids> known_;
};

/// Gives each simplex the parity of the first. Two agree if the corners opposite their ridge are an
/// odd number of places apart.
void orient(Ids& corners, Ids& twins, std::size_t width, bool is_first_odd) {
  enum class Order : char { unknown, even, odd };
  const auto d = static_cast<std::uint32_t>(width);
  std::vector<Order> orders(corners.size() / d, Order::unknown);
  orders[0] = is_first_odd ? Order::odd : Order::even;
  Ids queue{0};
  queue.reserve(orders.size());
  for (std::size_t next = 0; next < queue.size() && queue.size() < orders.size(); ++next) {
    checkpoint(next);
    const std::uint32_t own = queue[next];
    for (std::uint32_t k = 0; k < d; ++k) {
      const std::uint32_t twin = twins[own * d + k];
      if (orders[twin / d] != Order::unknown) continue;
      const bool agrees = (k + twin % d) % 2 == 1;
      orders[twin / d] = (orders[own] == Order::odd) == agrees ? Order::odd : Order::even;
      queue.push_back(twin / d);
    }
  }
  for (std::size_t i = 0; i < orders.size(); ++i) {
    if (orders[i] == Order::even) continue;
    std::swap(corners[i * d + d - 1], corners[i * d + d - 2]);
    std::swap(twins[i * d + d - 1], twins[i * d + d - 2]);
  }
}

}  // namespace

Triangulation triangulate(const Faces& faces, Points vertices, FacetLimit limit) {
  return triangulate(faces, vertices.width(), limit, [&](IdSpan first) {
    const ExactPlane plane = ExactPlane::through(vertices, first);
    return plane.side(vertices[first_missing(faces[0])]) == Sign::positive;
  });
}

Triangulation triangulate(const Faces& faces, std::size_t width, FacetLimit limit,
                          const std::function<bool(IdSpan)>& is_odd) {
  if (faces.empty()) return {};
  Ids corners;
  Ids owners;
  corners.reserve(faces.size() * width);
  std::optional<Boundary> boundary;
  Cutter cutter(limit);
  for (std::uint32_t f = 0; f < faces.size(); ++f) {
    if (faces[f].size() == width) {
      corners.insert(corners.end(), faces[f].begin(), faces[f].end());
    } else {
      if (!boundary) {
        Lists all;
        for (const Face face : faces) all.add(face);
        boundary.emplace(std::move(all), width - 1);
      }
      const Ids simplices = cutter.cut(faces[f][0], boundary->sides_of(f), width - 1);
      limit.check_finished((corners.size() + simplices.size()) / width);
      corners.insert(corners.end(), simplices.begin(), simplices.end());
    }
    owners.resize(corners.size() / width, f);
  }
  Ids twins = [&] {
    RidgeMatcher matcher;
    const IdSpan found = matcher.match(corners, width);
    return Ids(found.begin(), found.end());
  }();
  if (width > 1) orient(corners, twins, width, is_odd(IdSpan(corners).first(width)));
  for (std::uint32_t& twin : twins) twin /= static_cast<std::uint32_t>(width);
  return {{std::move(corners), width}, {std::move(twins), width}, std::move(owners)};
}

Faces neighbours_in(const Triangulation& triangulation, std::size_t face_count) {
  Lists lists;
  std::size_t simplex = 0;
  Ids near;
  for (std::uint32_t face = 0; face < face_count; ++face) {
    checkpoint(face);
    near.clear();
    for (; simplex < triangulation.faces.size() && triangulation.faces[simplex] == face;
         ++simplex) {
      for (const std::uint32_t other : triangulation.neighbours[simplex]) {
        if (triangulation.faces[other] != face) near.push_back(triangulation.faces[other]);
      }
    }
    keep_distinct(near);
    lists.add(near);
  }
  return std::move(lists).as_faces();
}

}  // namespace taut::detail::general
