// taut generate
#include <algorithm>
#include <bit>
#include <memory>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "files.hpp"
#include "output.hpp"
#include "shapes.hpp"
#include "taut/extreme_points.hpp"

namespace taut::cli {
namespace {

struct GenerateRequest {
  std::string shape;
  std::uint64_t count = 0;
  std::uint64_t seed = 1;
  std::uint64_t dimension = UINT64_MAX;
  OutputChoice output;
};

std::vector<std::string> point_formats() { return {"txt", "xyz", "csv", "npy"}; }

/// Version 1.0: the signature, a two-byte length, and a dictionary padded to 128 bytes in all.
std::string npy_header(std::uint64_t rows, std::size_t columns) {
  const std::string dictionary =
      fmt::format("{{'descr': '{}f8', 'fortran_order': False, 'shape': ({}, {}), }}",
                  std::endian::native == std::endian::little ? '<' : '>', rows, columns);
  return std::string("\x93NUMPY\x01\x00\x76\x00", 10) + fmt::format("{:<117}\n", dictionary);
}

std::string csv_header(std::size_t width) {
  if (width <= 3) return std::string("x,y,z", 2 * width - 1) + '\n';
  std::string header;
  for (std::size_t k = 1; k <= width; ++k)
    header += fmt::format("x{}{}", k, k < width ? ',' : '\n');
  return header;
}

/// `draw` fills in the point of an index.
template <class Draw>
void write_points(std::ostream& out, const GenerateRequest& request, const std::string& format,
                  std::size_t width, const Draw& draw) {
  if (format == "npy") out << npy_header(request.count, width);
  if (format == "csv") out << csv_header(width);
  std::vector<double> point(width);
  const std::span values(point);
  fmt::memory_buffer row;
  for (std::uint64_t i = 0; i < request.count; ++i) {
    draw(values, i);
    if (format == "npy") {
      out.write(reinterpret_cast<const char*>(values.data()),
                static_cast<std::streamsize>(values.size_bytes()));
      continue;
    }
    row.clear();
    fmt::format_to(fmt::appender(row), "{}\n", fmt::join(values, format == "csv" ? "," : " "));
    out.write(row.data(), static_cast<std::streamsize>(row.size()));
  }
}

std::string wide_names() {
  std::string names;
  for (const WideShape& shape : wide_shapes())
    names.append(names.empty() ? "" : ", ").append(shape.name);
  return names;
}

void run(const GenerateRequest& request) {
  if (request.count >> 48 != 0) throw UsageError("N must be under 2^48");
  const std::string format = request.output.resolve(point_formats());
  const auto write = [&](std::size_t width, const auto& draw) {
    write_output(request.output.path,
                 [&](std::ostream& out) { write_points(out, request, format, width, draw); });
  };
  if (request.dimension == UINT64_MAX) {
    if (std::ranges::count(shapes(), request.shape, &Shape::name) == 0)
      throw UsageError(fmt::format("the shape {} needs --dimension", request.shape));
    const Shape& shape = shape_named(request.shape);
    return write(shape.dimension, [&](std::span<double> point, std::uint64_t i) {
      std::copy_n(shape.point(i, request.count, request.seed).begin(), point.size(), point.begin());
    });
  }
  const auto shape = std::ranges::find(wide_shapes(), request.shape, &WideShape::name);
  if (shape == wide_shapes().end())
    throw UsageError(fmt::format("--dimension goes with the shapes {}", wide_names()));
  if (request.dimension < 1 || request.dimension > max_width_without_facets)
    throw UsageError(fmt::format("--dimension must be from 1 to {}", max_width_without_facets));
  if (format == "xyz" && request.dimension > 3)
    throw UsageError("xyz is read as three coordinates; write txt, csv or npy");
  write(request.dimension, [&](std::span<double> point, std::uint64_t i) {
    shape->draw(point, i, request.count, request.seed);
  });
}

}  // namespace

Command generate_command() {
  const auto request = std::make_shared<GenerateRequest>();
  std::vector<std::string> names;
  std::string footer = "Shapes:\n";
  for (const Shape& shape : shapes()) {
    names.emplace_back(shape.name);
    footer += fmt::format("  {:<8}{}\n", shape.name, shape.description);
  }
  for (const WideShape& shape : wide_shapes()) {
    if (std::ranges::count(names, shape.name) == 0) names.emplace_back(shape.name);
  }
  footer += fmt::format("With --dimension: {}\n", wide_names());
  footer +=
      "\nExamples:\n"
      "  taut generate disk 1000 --seed 7\n"
      "  taut generate gauss 1000 --dimension 6\n"
      "  taut generate sphere 1000000 -o sphere.npy";
  std::vector<Argument> arguments{
      {"SHAPE", &request->shape, "", "One of the shapes below", names, true},
      {"N", &request->count, "", "How many points", {}, true},
      {"--dimension", &request->dimension, "D", "How many coordinates a point has"},
      {"--seed", &request->seed, "S", "The same seed gives the same points; 1 by default"}};
  request->output.add_arguments(arguments, point_formats());
  return {"generate", "Write random points of a standard shape", footer, std::move(arguments),
          [request] { run(*request); }};
}

}  // namespace taut::cli
