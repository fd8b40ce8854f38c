// Every long call of the geometry, for the tests that try the same thing on them all.
#pragma once

#include <functional>
#include <string>
#include <vector>

namespace taut::test {

struct Call {
  std::string name;
  /// Returns a number that stands for its result. It builds any index afresh.
  std::function<double()> run;
};

/// On `count` points in convex position, or fewer for the slowest; on one thread.
std::vector<Call> long_calls(std::size_t count);

}  // namespace taut::test
