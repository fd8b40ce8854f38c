// Nocedal, "Updating quasi-Newton matrices with limited storage". It takes no logarithm and no
// power, so every system makes the same steps.
#pragma once

#include <functional>
#include <vector>

namespace taut::detail {

using Numbers = std::vector<double>;

/// A positive cost, infinite where `at` is not allowed. It sets the gradient of its logarithm.
using Cost = std::function<double(const Numbers& at, Numbers& gradient)>;

/// Moves `at`, whose entries are of about unit size, downhill. It need not be smooth.
void descend(const Cost& cost, Numbers& at, int most_steps);

}  // namespace taut::detail
