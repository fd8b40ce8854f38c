#include <libqhull_r/libqhull_r.h>

#include <cstdio>
#include <memory>
#include <stdexcept>

#include "peers.hpp"

namespace taut::bench {
namespace {

template <class Point>
PeerJob<Point> job(std::span<const Point> points, std::size_t group_size) {
  return [points, group_size] {
    const auto state = std::make_unique<qhT>();
    std::string options = "qhull Qt Pp";
    for (std::size_t first = 0; first < points.size(); first += group_size) {
      qh_zero(state.get(), stderr);
      // Qhull changes its input only under options that scale or joggle it.
      auto* data = const_cast<double*>(&points[first].x);
      const int failure =
          qh_new_qhull(state.get(), sizeof(Point) / sizeof(double), static_cast<int>(group_size),
                       data, False, options.data(), nullptr, stderr);
      qh_freeqhull(state.get(), False);
      int blocks = 0;
      int bytes = 0;
      qh_memfreeshort(state.get(), &blocks, &bytes);
      if (failure != 0) throw std::runtime_error("Qhull failed");
    }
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

std::string qhull_version() { return qh_version; }

}  // namespace taut::bench
