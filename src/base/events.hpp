// What the algorithms tell `taut explain`. Only the copy of them under src/recording listens; in
// any other build these functions are empty.
#pragma once

#include <array>
#include <string_view>
#include <type_traits>

#include "taut/point.hpp"

namespace taut::detail {

#ifdef TAUT_RECORD

void record_name(std::string_view name);
void record_number(long long number);
void record_point(const Point2& point);
void record_point(const Point3& point);
void open_record_list();
void close_record_list();
void record_test(int sign, const std::array<Point2, 4>& points);
void record_test(int sign, const std::array<Point3, 4>& points);

template <class Part>
void record(const Part& part) {
  if constexpr (std::is_arithmetic_v<Part> || std::is_enum_v<Part>) {
    record_number(static_cast<long long>(part));
  } else if constexpr (requires { part.x; }) {
    record_point(part);
  } else if constexpr (requires { part.point; }) {
    record_point(part.point);
  } else {
    open_record_list();
    if constexpr (requires { part.begin(); }) {
      for (const auto& item : part) record(item);
    } else {
      part([](const auto& item) { record(item); });
    }
    close_record_list();
  }
}

#endif

/// A part is a whole number, a point, a site, a range of parts, or a function that hands parts to
/// its argument. src/io/explain/ has the words and the picture for each name.
template <class... Parts>
void event([[maybe_unused]] std::string_view name, [[maybe_unused]] const Parts&... parts) {
#ifdef TAUT_RECORD
  record_name(name);
  (record(parts), ...);
  close_record_list();
#endif
}

/// Passes on the answer of a predicate of four points.
template <class Answer, class... Points>
Answer tested(Answer answer, [[maybe_unused]] const Points&... points) {
#ifdef TAUT_RECORD
  record_test(static_cast<int>(answer), std::array{points...});
#endif
  return answer;
}

}  // namespace taut::detail
