// Each part of the search by itself, since in the whole one may make up for a fault in another.
#include <gtest/gtest.h>

#include "shape/measures/boxes/box_oracle.hpp"
#include "shape/measures/boxes/cell.hpp"
#include "shape/measures/boxes/edge_pairs.hpp"
#include "shape/measures/boxes/fit.hpp"

namespace taut::test {
namespace {

using namespace detail;
using namespace detail::boxes;

Point3 as_point(const Vector<3>& v) { return {v[0], v[1], v[2]}; }

struct Solid {
  explicit Solid(const std::vector<Point3>& input) : hull(convex_hull(input)) {
    for (const Vector<3>& p : model.points) points.push_back(as_point(p));
  }

  Hull3 hull;
  Model model{hull.vertices()};
  Skeleton skeleton{model.points, hull.faces()};
  Arcs arcs{hull, skeleton};
  std::vector<Point3> points;
};

TEST(BoxBounds, NoBoxOfACellIsBelowItsBounds) {
  Random random(1);
  for (const char* name : {"lattice", "cone", "cylinder", "moment_curve", "sphere", "far_sliver"}) {
    const Solid solid(family(name).spatial(20, 0));
    Record record(solid.skeleton);
    for (int trial = 0; trial < 200; ++trial) {
      Cube cube;
      for (int depth = 0; depth < 2 + trial % 6; ++depth)
        cube = cube.octant(static_cast<unsigned>(random.below(8)));
      Cell cell(cube, {}, solid.skeleton, solid.arcs.least_width, record);
      cell.tighten({}, solid.skeleton, record);
      for (int sample = 0; sample < 20; ++sample) {
        const Vector<3> step{random.whole(-2, 2), random.whole(-2, 2), random.whole(-2, 2)};
        const Matrix<3> axes =
            Cell({add(cube.centre, cube.half / 2, step), 0}, {}, solid.skeleton, 0, record).axes;
        double volume = 1;
        for (std::size_t k = 0; k < 3; ++k) {
          const double side = extent(solid.points, as_point(axes[k])) + 1e-15;
          const Vector<3> move = add(axes[k], -1, cell.axes[k]);
          ASSERT_LE(cell.least_sides[k], side) << name;
          ASSERT_LE(std::sqrt(dot(move, move)), cell.sways()[k]);
          volume *= side;
        }
        ASSERT_LE(cell.least_volume, volume) << name;
      }
    }
  }
}

TEST(BoxBounds, NoWidthOnAnArcIsBelowItsBound) {
  for (const Family& each : families()) {
    if (convex_hull(each.spatial(20, 0)).dimension() < 3) continue;
    const Solid solid(each.spatial(20, 0));
    for (const Arc& arc : solid.arcs.all) {
      for (int i = -8; i <= 8; ++i) {
        const double sine = arc.reach * i / 8;
        const Vector<3> axis =
            add(scaled(arc.middle, std::sqrt(1 - sine * sine)), sine, arc.tangent);
        ASSERT_LE(arc.least_width, extent(solid.points, as_point(axis)) + 2e-15) << each;
      }
    }
  }
}

TEST(BoxBounds, PairsOfEdgesAloneFindTheSmallestBox) {
  Random random(2);
  int solids = 0;
  for (const char* name : {"lattice", "octahedron", "cone", "cylinder", "cube", "sphere"}) {
    for (const std::size_t count : {4, 5, 7, 12, 20}) {
      const std::vector<Point3> points = family(name).spatial(count, 2);
      if (convex_hull(points).volume() < 1e-6) continue;
      ++solids;
      const Solid solid(count % 2 == 0 ? points : turned_at_random(points, random));
      Record record(solid.skeleton);
      Chords chords;
      record.offer(Cell(Cube(), {}, solid.skeleton, 0, record).axes, chords);
      PairSearch search(solid.skeleton, record);
      for (const Arc& a : solid.arcs.all) {
        for (const Arc& b : solid.arcs.all) {
          if (&a < &b) search.search({a, a.middle, 1}, {b, b.middle, 1}, chords);
        }
      }
      const auto [u, v, w] = record.axes();
      EXPECT_NEAR(volume_along(solid.hull.vertices(), {as_point(u), as_point(v), as_point(w)}) /
                      min_volume_box(solid.hull).volume,
                  1, 1e-10)
          << name << count;
    }
  }
  EXPECT_GT(solids, 15);
}

}  // namespace
}  // namespace taut::test
