// Taut: exact convex hulls. This header includes all the others.
#pragma once

#include "taut/changing_hull.hpp"
#include "taut/convex_hull.hpp"
#include "taut/envelope.hpp"
#include "taut/io.hpp"
#include "taut/maxima.hpp"
#include "taut/version.hpp"
