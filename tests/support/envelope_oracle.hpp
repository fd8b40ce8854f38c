#pragma once

#include <vector>

#include "taut/envelope.hpp"

namespace taut::test {

/// Looks at every end and crossing, and between each two, in exact arithmetic.
std::vector<EnvelopePiece> envelope_by_definition(const std::vector<Segment>& segments);

}  // namespace taut::test
