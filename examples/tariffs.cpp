// How far can one travel on a budget, by the best of the latest hundred tariffs?
//
// A tariff is a line: a fixed fee, and a price for each km. As the point (price, fee), those that
// are ever the cheapest lie on the lower hull. Each edge there is a distance at which the best
// tariff changes, so a binary search over the edges finds the stretch in which the budget runs out.
#include <iostream>
#include <taut/taut.hpp>

int main() {
  constexpr double budget = 40'000;
  taut::DequeHull tariffs;
  for (int day = 0; day < 1000; ++day) {
    tariffs.push_back({1.0 * day, (1000.0 - day) * (1000.0 - day)});
    if (tariffs.size() > 100) tariffs.pop_front();
  }
  const auto is_too_far = [](const taut::Vertex& left, const taut::Vertex& right) {
    const double break_even = (left.point.y - right.point.y) / (right.point.x - left.point.x);
    return left.point.y + left.point.x * break_even > budget;
  };
  const auto [tariff, day] = tariffs.search().lower(is_too_far);
  std::cout << static_cast<int>((budget - tariff.y) / tariff.x) << " km, by the tariff of day "
            << day << '\n';
}
