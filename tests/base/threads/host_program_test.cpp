// Taut inside a program that uses oneTBB itself.
#include <gtest/gtest.h>
#include <oneapi/tbb/parallel_for.h>
#include <oneapi/tbb/task_arena.h>
#include <oneapi/tbb/task_group.h>

#include <algorithm>
#include <cfenv>

#include "support/families.hpp"
#include "taut/taut.hpp"

namespace taut::test {
namespace {

/// oneTBB remembers each thread, so a test runs on a fresh one: once where Taut is the first to use
/// oneTBB, and once where the program is.
template <class Job>
void on_fresh_threads(const Job& job) {
  for (const bool is_taut_first : {true, false}) {
    std::thread([&] {
      if (is_taut_first) (void)convex_hull(family("ball").planar(20'000, 0));
      job();
    }).join();
  }
}

TEST(HostProgram, ACancelledTaskStillGetsRightAnswers) {
  const std::vector<Point3> points = family("sphere").spatial(30'000, 0);
  const Hull3 expected = convex_hull(points, {.threads = 1});
  const std::vector<Point3> far(100'000, Point3{5, 0, 0});
  on_fresh_threads([&] {
    tbb::task_group group;
    group.run_and_wait([&] {
      group.cancel();
      const std::vector<Location> found = locate(expected, PointView3(&far[0].x, far.size()));
      ASSERT_EQ(std::ranges::count(found, Location::outside), std::ssize(far));
      EXPECT_TRUE(convex_hull(points) == expected);
    });
  });
}

/// If one did under a lock that it wants too, it would never end.
TEST(HostProgram, ItsTasksNeverRunInsideACall) {
  const std::vector<Point3> points = family("sphere").spatial(10'000, 0);
  static thread_local bool is_in_call = false;
  std::atomic<int> intrusions = 0;
  on_fresh_threads([&] {
    // Another thread keeps offering tasks, which a thread that waits inside a call might take.
    tbb::task_arena arena(2);
    tbb::task_group group;
    std::atomic<bool> is_done = false;
    arena.initialize();
    std::thread offering([&] {
      while (!is_done) {
        arena.enqueue(group.defer([&] { intrusions += is_in_call ? 1 : 0; }));
        std::this_thread::sleep_for(std::chrono::microseconds(50));
      }
    });
    arena.execute([&] {
      is_in_call = true;
      for (int round = 0; round < 20; ++round) (void)convex_hull(points);
      is_in_call = false;
    });
    is_done = true;
    offering.join();
    arena.execute([&] { group.wait(); });
  });
  EXPECT_EQ(intrusions, 0);
}

TEST(HostProgram, ItsTasksKeepTheirFloatingPointMode) {
  const std::vector<Point2> points = family("ball").planar(50'000, 0);
  std::thread([&] {
    std::fesetround(FE_UPWARD);
    (void)convex_hull(points);
    std::atomic<int> upward = 0;
    tbb::parallel_for(0, 1000, [&](int) { upward += std::fegetround() == FE_UPWARD ? 1 : 0; });
    EXPECT_EQ(upward, 1000);
  }).join();
}

}  // namespace
}  // namespace taut::test
