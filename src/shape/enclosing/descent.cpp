#include "shape/enclosing/descent.hpp"

#include <algorithm>
#include <cmath>
#include <deque>
#include <numeric>
#include <utility>

#include "base/threads/checkpoint.hpp"

namespace taut::detail {
namespace {

double inner(const Numbers& a, const Numbers& b) {
  return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

/// a + factor * b.
Numbers sum(Numbers a, double factor, const Numbers& b) {
  for (std::size_t i = 0; i < a.size(); ++i) a[i] += factor * b[i];
  return a;
}

/// The last few steps, as a model of the curvature.
class Memory {
 public:
  void add(Numbers step, Numbers change) {
    const double curvature = inner(step, change);
    if (!(curvature > 0x1p-200)) return;
    entries_.push_back({std::move(step), std::move(change), curvature});
    if (entries_.size() > 12) entries_.pop_front();
  }

  /// Returns whether there was anything to forget.
  bool forget() { return !std::exchange(entries_, {}).empty(); }

  /// No entry is larger than a quarter.
  [[nodiscard]] Numbers uphill(Numbers way) const {
    Numbers shares(entries_.size());
    for (std::size_t i = entries_.size(); i-- > 0;) {
      shares[i] = inner(entries_[i].step, way) / entries_[i].curvature;
      way = sum(std::move(way), -shares[i], entries_[i].change);
    }
    const double scale =
        entries_.empty()
            ? 1.0 / 16
            : entries_.back().curvature / inner(entries_.back().change, entries_.back().change);
    for (double& entry : way) entry *= scale;
    for (std::size_t i = 0; i < entries_.size(); ++i) {
      const double share = shares[i] - inner(entries_[i].change, way) / entries_[i].curvature;
      way = sum(std::move(way), share, entries_[i].step);
    }
    double largest = 0.25;
    for (const double entry : way) largest = std::max(largest, std::abs(entry));
    for (double& entry : way) entry *= 0.25 / largest;
    return way;
  }

 private:
  struct Entry {
    Numbers step, change;
    double curvature;
  };

  std::deque<Entry> entries_;
};

}  // namespace

void descend(const Cost& cost, Numbers& at, int most_steps) {
  Numbers gradient;
  Numbers next_gradient;
  double value = cost(at, gradient);
  Memory memory;
  // Takes the longest of a few steps that gains a share of what the slope promises.
  const auto step = [&] {
    const Numbers way = memory.uphill(gradient);
    const double slope = inner(way, gradient);
    double length = 1;
    for (int tries = 0; tries < 10 && slope > 1e-10; ++tries, length /= 3) {
      checkpoint();
      Numbers next = sum(at, -length, way);
      const double next_value = cost(next, next_gradient);
      if (!(next_value < value * (1 - 1e-4 * length * slope))) continue;
      memory.add(sum(next, -1, at), sum(next_gradient, -1, gradient));
      at = std::move(next);
      value = next_value;
      gradient.swap(next_gradient);
      return true;
    }
    return false;
  };
  for (int steps = 0; steps < most_steps && value < HUGE_VAL; ++steps) {
    if (!step() && !memory.forget()) return;
  }
}

}  // namespace taut::detail
