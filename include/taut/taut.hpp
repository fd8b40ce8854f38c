// Taut: exact convex hulls. This header includes all the others.
#pragma once

#include "taut/convex_hull.hpp"
#include "taut/io.hpp"
#include "taut/version.hpp"
