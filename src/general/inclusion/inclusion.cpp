#include "general/inclusion/inclusion.hpp"

#include <algorithm>
#include <atomic>
#include <cmath>

#include "general/exact/plane.hpp"
#include "general/filter/cloud.hpp"
#include "general/inclusion/corral.hpp"
#include "general/inclusion/holds_exactly.hpp"
#include "general/inclusion/scan.hpp"

namespace taut::detail::general {
namespace {

/// What all threads share.
struct Body {
  explicit Body(Points points)
      : cloud(points),
        all(points.width()),
        centre(points.width()),
        units(units_of(points, first_ids(points.size()))) {
    for (std::uint32_t id = 0; id < cloud.size(); ++id) {
      all.add(id, cloud[id]);
      for (std::size_t k = 0; k < centre.size(); ++k)
        centre[k] += cloud[id][k] / static_cast<double>(cloud.size());
    }
  }

  Cloud cloud;
  /// But for some that are known not to be vertices.
  Scanner all;
  std::vector<double> centre;
  std::vector<int> units;
};

/// For one thread.
class Tester {
 public:
  explicit Tester(const Body& body)
      : body_(body),
        useful_(body.cloud.width()),
        corral_(body.cloud.width()),
        placed_(body.cloud.width()),
        outward_(placed_) {}

  bool others_hold(std::uint32_t id) { return holds(body_.cloud.given()[id], body_.cloud[id], id); }
  bool holds(Row target) {
    return body_.cloud.place(target, placed_.data()) && holds(target, placed_.data(), none);
  }

  void forget(std::uint32_t id) {
    if (useful_.holds(id)) useful_.remove(id);
  }

 private:
  bool holds(Row given, const double* target, std::uint32_t left_out) {
    const Cloud& cloud = body_.cloud;
    const std::size_t width = cloud.width();
    for (std::size_t k = 0; k < width; ++k) outward_[k] = target[k] - body_.centre[k];
    corral_.aim_at(target);
    for (Row direction = outward_; !corral_.has_arrived(); direction = corral_.direction()) {
      checkpoint();
      // Two heights are compared, each of coordinates of at most 1.
      double size = 0;
      for (const double part : direction) size += std::abs(part);
      const double error =
          size * (static_cast<double>(width + 4) * 0x1p-52 + 2.01 * cloud.slack()) + 0x1p-900;
      const double level = dot(direction, {target, width}) - error;
      Scanner::Highest next = useful_.highest(direction, left_out);
      if (next.height < level + 2 * error) {
        next = body_.all.highest(direction, left_out);
        if (next.height < level) return false;
        if (!useful_.holds(next.id)) useful_.add(next.id, cloud[next.id]);
      }
      if (!corral_.let_in(next.id, cloud[next.id])) break;
    }
    return corral_.surely_surrounds(cloud.slack()) ||
           holds_exactly(cloud.given(), body_.units, body_.all.ids(), left_out, given,
                         corral_.ids());
  }

  const Body& body_;
  Scanner useful_;
  Corral corral_;
  std::vector<double> placed_, outward_;
};

/// A tester for each thread.
class Team {
 public:
  /// A test is as much work as some dozens of the items that `Workers` count.
  Team(const Body& body, unsigned threads, std::size_t tests)
      : workers_(threads, 8 * body.cloud.width() * tests),
        testers_(workers_.count(), Tester(body)) {}

  /// Calls `test(tester, i)` for each i in the range.
  template <class Test>
  void run(Range range, const Test& test) {
    std::atomic<std::size_t> next = range.begin;
    workers_.run(testers_.size(), [&](std::size_t own) {
      for (std::size_t i = next++; i < range.end; i = next++) {
        if (own == 0) report_progress(i);
        test(testers_[own], i);
      }
    });
  }

  void forget(std::uint32_t id) {
    for (Tester& tester : testers_) tester.forget(id);
  }

 private:
  Workers workers_;
  std::vector<Tester> testers_;
};

}  // namespace

// The points nearest the centre go first, and between rounds those that are held leave the passes.
Ids find_vertices(Points points, unsigned threads) {
  if (points.size() < 3) return first_ids(points.size());
  Body body(points);
  std::vector<std::pair<double, std::uint32_t>> order(points.size());
  for (std::uint32_t id = 0; id < points.size(); ++id) {
    const Row point(body.cloud[id], points.width());
    order[id] = {dot(point, point) - 2 * dot(point, body.centre), id};
  }
  interruptible_sort(order.begin(), order.end(), std::less());
  Team team(body, threads, points.size());
  std::vector<char> is_held(points.size());
  const std::size_t rounds = std::min<std::size_t>(points.size() / 256 + 1, 64);
  for (std::size_t round = 0; round < rounds; ++round) {
    const Range range = piece(points.size(), rounds, round);
    team.run(range, [&](Tester& tester, std::size_t i) {
      is_held[i] = tester.others_hold(order[i].second) ? 1 : 0;
    });
    for (std::size_t i = range.begin; i < range.end; ++i) {
      if (is_held[i] == 0) continue;
      body.all.remove(order[i].second);
      team.forget(order[i].second);
    }
  }
  Ids vertices = body.all.ids();
  std::ranges::sort(vertices);
  return vertices;
}

std::vector<bool> find_held(Points points, const PointViewN& targets, unsigned threads) {
  const Body body(points);
  std::vector<char> is_held(targets.size());
  Team(body, threads, targets.size()).run({0, targets.size()}, [&](Tester& tester, std::size_t i) {
    checkpoint(i);
    Buffer<double> staging;
    is_held[i] = tester.holds(read_block(targets, i, 1, staging)[0]) ? 1 : 0;
  });
  return {is_held.begin(), is_held.end()};
}

}  // namespace taut::detail::general
