#include "recording/recorder.hpp"

#include <algorithm>

namespace taut::detail {
namespace {

thread_local Recorder* listener = nullptr;

}  // namespace

Recorder::Recorder(std::span<const double> coordinates, std::size_t width) : width_(width) {
  for (std::size_t i = 0; i < coordinates.size(); i += width) {
    std::array<double, 3> point{};
    std::copy_n(&coordinates[i], width, point.begin());
    positions_.try_emplace(point, static_cast<long long>(i / width));
  }
  listener = this;
}

Recorder::~Recorder() { listener = nullptr; }

void Recorder::start_step(std::string_view name) {
  is_turned_ |= name == "turned half";
  append("[");
  append(std::to_string(predicates_));
  append('"' + std::string(name) + '"');
}

void Recorder::append(std::string_view item) {
  if (!text_.empty() && text_.back() != '[') text_ += ',';
  text_ += item;
}

void Recorder::close_list() { text_ += ']'; }

std::optional<long long> Recorder::position_of(const Point2& point) const {
  if (width_ != 2) return std::nullopt;
  return position_of(is_turned_ ? Point3{-point.x, -point.y, 0} : Point3{point.x, point.y, 0});
}

std::optional<long long> Recorder::position_of(const Point3& point) const {
  const auto found = positions_.find({point.x, point.y, point.z});
  return found == positions_.end() ? std::nullopt : std::optional(found->second);
}

template <class Point>
void Recorder::add_test(int sign, const std::array<Point, 4>& points) {
  if (!is_listening_) return;
  ++predicates_;
  if (std::ranges::all_of(points, [&](const Point& p) { return position_of(p).has_value(); }))
    event("test", sign, points);
}

void record_name(std::string_view name) { listener->start_step(name); }
void record_number(long long number) { listener->append(std::to_string(number)); }
void record_point(const Point2& point) { record_number(listener->position_of(point).value()); }
void record_point(const Point3& point) { record_number(listener->position_of(point).value()); }
void open_record_list() { listener->append("["); }
void close_record_list() { listener->close_list(); }
void record_test(int sign, const std::array<Point2, 4>& points) {
  listener->add_test(sign, points);
}
void record_test(int sign, const std::array<Point3, 4>& points) {
  listener->add_test(sign, points);
}

}  // namespace taut::detail
