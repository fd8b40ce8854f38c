// The inputs of the benchmarks, which `taut generate` also writes.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string_view>

namespace taut::cli {

struct Shape {
  std::string_view name;
  std::size_t dimension;
  std::string_view description;
  /// Point `index` of `count`. It depends on nothing else, so any number can be streamed.
  std::array<double, 3> (*point)(std::uint64_t index, std::uint64_t count, std::uint64_t seed);
};

std::span<const Shape> shapes();

/// The same in any dimension.
struct WideShape {
  std::string_view name;
  void (*draw)(std::span<double> point, std::uint64_t index, std::uint64_t count,
               std::uint64_t seed);
};

std::span<const WideShape> wide_shapes();

/// `name` must be that of one of `shapes()`.
const Shape& shape_named(std::string_view name);

}  // namespace taut::cli
