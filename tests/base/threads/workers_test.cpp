#include "base/threads/workers.hpp"

#include <gtest/gtest.h>
#include <oneapi/tbb/task_group.h>

#include <chrono>

#include "base/threads/checkpoint.hpp"

namespace taut::test {
namespace {

using namespace detail;
using namespace std::chrono_literals;

/// Gives up after some seconds, so that a fault fails a test and does not hang it.
template <class Condition>
bool comes_true(const Condition& condition) {
  for (int i = 0; i < 5000 && !condition(); ++i) std::this_thread::sleep_for(1ms);
  return condition();
}

TEST(WorkersUnderThreads, AnInterruptIsHeardWhileTheCallerOnlyWaits) {
  if (Workers(0, SIZE_MAX).count() == 1) GTEST_SKIP() << "there is one core";
  const std::thread::id caller = std::this_thread::get_id();
  std::atomic<bool> is_helped = false;
  std::atomic<bool> has_own_task_ended = false;
  const InterruptScope scope([&] { return has_own_task_ended.load(); });
  const auto task = [&](std::size_t) {
    if (std::this_thread::get_id() == caller) {
      has_own_task_ended = comes_true([&] { return is_helped.load(); });
      return;
    }
    is_helped = true;
    comes_true([] { return checkpoint(), false; });
  };
  EXPECT_THROW(Workers(2, SIZE_MAX).run(2, task), Interrupted);
}

TEST(WorkersInAHostProgram, ACancelledTaskStillGetsHelp) {
  if (Workers(0, SIZE_MAX).count() == 1) GTEST_SKIP() << "there is one core";
  std::thread([] {
    tbb::task_group group;
    group.run_and_wait([&] {
      group.cancel();
      std::atomic<int> arrived = 0;
      Workers(2, SIZE_MAX).run(2, [&](std::size_t) {
        ++arrived;
        EXPECT_TRUE(comes_true([&] { return arrived == 2; }));
      });
    });
  }).join();
}

TEST(WorkersUnderThreads, AFailureLeavesNoNestedLoopHalfDone) {
  const Workers workers(4, SIZE_MAX);
  std::atomic<int> half_done = 0;
  for (int round = 0; round < 50; ++round) {
    std::atomic<bool> has_nested = false;
    const auto task = [&](std::size_t i) {
      if (i == 1) {
        comes_true([&] { return has_nested.load(); });
        throw std::range_error("");
      }
      std::atomic<int> done = 0;
      workers.run(20, [&](std::size_t) {
        has_nested = true;
        std::this_thread::sleep_for(100us);
        ++done;
      });
      half_done += done == 20 ? 0 : 1;
    };
    EXPECT_THROW(workers.run(2, task), std::range_error);
  }
  EXPECT_EQ(half_done, 0);
}

TEST(WorkersUnderThreads, ManyCallersEachGetEveryTaskDoneOnce) {
  std::vector<std::thread> callers(9);
  for (std::thread& caller : callers) {
    caller = std::thread([] {
      for (int round = 0; round < 200; ++round) {
        const Workers workers(3, SIZE_MAX);
        std::vector<int> calls(35);
        workers.run(
            5, [&](std::size_t i) { workers.run(7, [&](std::size_t k) { ++calls[7 * i + k]; }); });
        ASSERT_EQ(calls, std::vector(35, 1));
      }
    });
  }
  for (std::thread& caller : callers) caller.join();
}

}  // namespace
}  // namespace taut::test
