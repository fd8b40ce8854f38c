// Writes down the events and predicates of this thread for as long as it lives.
#pragma once

#include <map>
#include <optional>
#include <span>
#include <string>

#include "base/events.hpp"

namespace taut::detail {

class Recorder {
 public:
  Recorder(std::span<const double> coordinates, std::size_t width);
  Recorder(const Recorder&) = delete;
  Recorder& operator=(const Recorder&) = delete;
  ~Recorder();

  /// Runs a job that is no part of the algorithm.
  template <class Job>
  auto unheard(const Job& job) {
    is_listening_ = false;
    auto result = job();
    is_listening_ = true;
    return result;
  }

  [[nodiscard]] std::string json() const { return '[' + text_ + ']'; }

  void start_step(std::string_view name);
  void append(std::string_view item);
  void close_list();

  /// None for a point that is not in the input, such as a shadow.
  [[nodiscard]] std::optional<long long> position_of(const Point2& point) const;
  [[nodiscard]] std::optional<long long> position_of(const Point3& point) const;

  /// Counts it. It is also a step, if its points are all in the input.
  template <class Point>
  void add_test(int sign, const std::array<Point, 4>& points);

 private:
  std::size_t width_;
  std::map<std::array<double, 3>, long long> positions_;
  std::string text_;
  long long predicates_ = 0;
  /// Some algorithms find the upper hull as the lower hull of the points turned half a turn.
  bool is_turned_ = false;
  bool is_listening_ = true;
};

}  // namespace taut::detail
