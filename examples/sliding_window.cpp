// The reading that stands highest above a trend, among the latest hundred.
#include <iostream>
#include <taut/taut.hpp>

int main() {
  constexpr double trend = 0.5;
  taut::DequeHull window;
  for (int second = 0; second < 1000; ++second) {
    window.push_back({static_cast<double>(second), trend * second + (second * 37 % 101)});
    if (window.size() > 100) window.pop_front();
  }
  std::cout << "highest at second " << window.extreme({-trend, 1}).id << '\n';
}
