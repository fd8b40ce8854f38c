// taut generate
#include <bit>
#include <memory>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "files.hpp"
#include "output.hpp"
#include "shapes.hpp"

namespace taut::cli {
namespace {

struct Request {
  std::string shape;
  std::uint64_t count = 0;
  std::uint64_t seed = 1;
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

void write_points(std::ostream& out, const Request& request, const std::string& format) {
  const Shape& shape = shape_named(request.shape);
  if (format == "npy") out << npy_header(request.count, shape.dimension);
  if (format == "csv") out << (shape.dimension == 2 ? "x,y\n" : "x,y,z\n");
  fmt::memory_buffer row;
  for (std::uint64_t i = 0; i < request.count; ++i) {
    const std::array<double, 3> point = shape.point(i, request.count, request.seed);
    const std::span values(point.data(), shape.dimension);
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

void run(const Request& request) {
  if (request.count >> 48 != 0) throw UsageError("N must be under 2^48");
  const std::string format = request.output.resolve(point_formats());
  write_output(request.output.path, [&](std::ostream& out) { write_points(out, request, format); });
}

}  // namespace

Command generate_command() {
  const auto request = std::make_shared<Request>();
  std::vector<std::string> names;
  std::string footer = "Shapes:\n";
  for (const Shape& shape : shapes()) {
    names.emplace_back(shape.name);
    footer += fmt::format("  {:<8}{}\n", shape.name, shape.description);
  }
  footer +=
      "\nExamples:\n"
      "  taut generate disk 1000 --seed 7\n"
      "  taut generate sphere 1000000 -o sphere.npy";
  std::vector<Argument> arguments{
      {"SHAPE", &request->shape, "", "One of the shapes below", names, true},
      {"N", &request->count, "", "How many points", {}, true},
      {"--seed", &request->seed, "S", "The same seed gives the same points; 1 by default"}};
  request->output.add_arguments(arguments, point_formats());
  return {"generate", "Write random points of a standard shape", footer, std::move(arguments),
          [request] { run(*request); }};
}

}  // namespace taut::cli
