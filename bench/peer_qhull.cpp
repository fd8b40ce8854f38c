#include <libqhull_r/libqhull_r.h>

#include <cstdio>
#include <memory>
#include <stdexcept>

#include "peers.hpp"

namespace taut::bench {
namespace {

int run(qhT* state, const double* coordinates, std::size_t count, std::size_t width) {
  std::string options = "qhull Qt Pp";
  qh_zero(state, stderr);
  // Qhull changes its input only under options that scale or joggle it.
  auto* data = const_cast<double*>(coordinates);
  const int failure = qh_new_qhull(state, static_cast<int>(width), static_cast<int>(count), data,
                                   False, options.data(), nullptr, stderr);
  const int facets = state->num_facets;
  qh_freeqhull(state, False);
  int blocks = 0;
  int bytes = 0;
  qh_memfreeshort(state, &blocks, &bytes);
  if (failure != 0) throw std::runtime_error("Qhull failed");
  return facets;
}

template <class Point>
PeerJob<Point> job(std::span<const Point> points, std::size_t group_size) {
  return [points, group_size] {
    const auto state = std::make_unique<qhT>();
    for (std::size_t first = 0; first < points.size(); first += group_size)
      run(state.get(), &points[first].x, group_size, sizeof(Point) / sizeof(double));
    return std::vector<Point>();
  };
}

}  // namespace

PeerJob<Point2> qhull(std::span<const Point2> points, std::size_t group_size) {
  return job(points, group_size);
}

PeerJob<Point3> qhull(std::span<const Point3> points, std::size_t group_size) {
  return job(points, group_size);
}

std::function<int()> qhull(std::span<const double> coordinates, std::size_t width) {
  return [=, state = std::make_shared<qhT>()] {
    return run(state.get(), coordinates.data(), coordinates.size() / width, width);
  };
}

std::string qhull_version() { return qh_version; }

}  // namespace taut::bench
