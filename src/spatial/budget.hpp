#pragma once

#include <cstddef>
#include <cstdint>
#include <exception>

namespace taut::detail {

struct OverBudget : std::exception {};

/// The steps that a method without a worst-case bound may still take.
class Budget {
 public:
  explicit Budget(std::size_t steps) : left_(steps) {}
  static Budget unlimited() { return Budget(SIZE_MAX); }

  void spend(std::size_t steps) {
    if (steps > left_) throw OverBudget();
    left_ -= steps;
  }

 private:
  std::size_t left_;
};

}  // namespace taut::detail
