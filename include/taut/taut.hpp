// Taut: exact convex hulls. This header includes all the others.
#pragma once

#include "taut/accumulator.hpp"
#include "taut/changing_hull.hpp"
#include "taut/convex_hull.hpp"
#include "taut/envelope.hpp"
#include "taut/interrupt.hpp"
#include "taut/maxima.hpp"
#include "taut/measures.hpp"
#include "taut/proximity.hpp"
#include "taut/reader.hpp"
#include "taut/separate.hpp"
#include "taut/simple_path.hpp"
#include "taut/simplify.hpp"
#include "taut/sliding_window.hpp"
#include "taut/surface.hpp"
#include "taut/version.hpp"
#include "taut/writer.hpp"
