// What intersections of half-spaces must be, by cddlib. Voronoi cells are such.
#pragma once

#include <gtest/gtest.h>

#include "support/cdd.hpp"
#include "taut/delaunay.hpp"
#include "taut/intersection.hpp"

namespace taut::test {

/// The dimension, the correctly rounded vertices, the rays and lines, and what is redundant.
testing::AssertionResult intersects_rightly(const Cloud& given);

/// `intersect` of the hulls of two sets of points, also as `Hull2` or `Hull3`.
testing::AssertionResult overlaps_rightly(const Cloud& a, const Cloud& b);

/// Each cell and ridge of its Voronoi diagram, and each cell within the hull of `bounds`.
testing::AssertionResult divides_rightly(const Delaunay& triangulation, const Cloud& bounds);

/// All of these and the Delaunay oracle, on points of one family.
testing::AssertionResult duals_agree_on(const CloudFamily& family, std::size_t count,
                                        std::size_t width, std::uint64_t seed);

}  // namespace taut::test
