// How the faces of a hull lie and meet.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "taut/hull2.hpp"
#include "taut/hull3.hpp"
#include "taut/hull_n.hpp"
#include "taut/plane.hpp"

namespace taut {

/// For each face, with an outward unit normal that is within 1e-12 of the true one.
[[nodiscard]] std::vector<Plane> planes(const Hull3& hull);

/// The same for the edge from each vertex to the next; none for a single point.
[[nodiscard]] std::vector<Line> lines(const Hull2& hull);

/// In the shape of `faces()`: the face across the edge from each corner to the next. The one face
/// of a flat hull is its own neighbour.
[[nodiscard]] Faces neighbours(const Hull3& hull);

/// Positions in `vertices()`, the lower first; sorted.
[[nodiscard]] std::vector<std::array<std::uint32_t, 2>> edges(const Hull3& hull);

/// For each face, a row of its outward unit normal and then its offset, as accurate as a `Plane`.
/// The normals of a flat hull lie in its flat.
[[nodiscard]] Rows<double> planes(const HullN& hull);

/// For each face, those that it shares a ridge with, ascending.
[[nodiscard]] Faces neighbours(const HullN& hull);

struct Triangulation {
  /// As `HullN::simplices`.
  Rows<std::uint32_t> simplices;
  /// For each corner of each, the simplex opposite.
  Rows<std::uint32_t> neighbours;
  /// The face that each lies in; ascending.
  std::vector<std::uint32_t> faces;
};

/// Built on first use, and valid while the hull is.
[[nodiscard]] const Triangulation& triangulation(const HullN& hull);

}  // namespace taut
