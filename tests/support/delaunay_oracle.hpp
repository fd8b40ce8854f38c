// What a Delaunay triangulation must be, in rational arithmetic.
#pragma once

#include <gtest/gtest.h>

#include "support/clouds.hpp"
#include "taut/delaunay.hpp"

namespace taut::test {

/// That it uses the right points, in canonical rows that fill the hull's volume and meet side to
/// side; and that no neighbour's apex is in a simplex's sphere, with ties broken by index. For few
/// points, that no point at all is.
testing::AssertionResult is_delaunay(const Delaunay& triangulation);

testing::AssertionResult locates_rightly(const Delaunay& triangulation, const Cloud& queries);

}  // namespace taut::test
