// Whichever allocation fails, a call gives its right answer or throws std::bad_alloc.
#include <gtest/gtest.h>

#include <algorithm>
#include <fstream>

#include "support/allocations.hpp"
#include "support/calls.hpp"
#include "support/families.hpp"
#include "support/scratch.hpp"
#include "taut/taut.hpp"

namespace taut::test {
namespace {

/// Fails each of the first allocations in turn, and then ever fewer, until the call needs no more.
testing::AssertionResult is_right_or_throws(const std::function<double()>& call) {
  const double expected = call();
  for (std::int64_t successes = 0;; successes += 1 + successes / 30 * successes / 10) {
    try {
      fail_allocation_after(successes);
      const double found = call();
      const bool has_failed = fail_allocation_after(-1) < 0;
      if (found != expected) return testing::AssertionFailure() << found << " at " << successes;
      if (!has_failed) return testing::AssertionSuccess();
    } catch (const std::bad_alloc&) {
    }
  }
}

TEST(OutOfMemory, InEachCallOfTheGeometry) {
  for (const Call& call : long_calls(1200)) EXPECT_TRUE(is_right_or_throws(call.run)) << call.name;
}

double sum_of_coordinates(const std::filesystem::path& path) {
  PointReader reader(path);
  double sum = 0;
  try {
    for (PointBlock block; (block = reader.next()).size > 0;) {
      for (const double value : block.coordinates) sum += 1 + value;
    }
  } catch (const std::bad_alloc&) {
    EXPECT_THROW(reader.next(), IoError);
    throw;
  }
  return sum;
}

TEST(OutOfMemory, InEachReaderOfWhatIsWritten) {
  const Hull3 hull = convex_hull(family("sphere").spatial(300, 0));
  const std::vector<std::string> readable = input_formats();
  int formats = 0;
  for (const std::string& format : output_formats()) {
    if (std::ranges::count(readable, format) == 0) continue;
    ++formats;
    const std::filesystem::path path = scratch_path("." + format);
    {
      std::ofstream file(path, std::ios::binary);
      write_hull(file, hull, format);
    }
    EXPECT_TRUE(is_right_or_throws([&] { return sum_of_coordinates(path); })) << format;
    std::filesystem::remove(path);
  }
  EXPECT_GT(formats, 0);
}

TEST(OutOfMemory, AWindowThatWasCutShortTakesNoMore) {
  SlidingWindow window({.span = 1000, .structure = WindowStructure::path});
  fail_allocation_after(20);
  double x = 0;
  EXPECT_THROW(while (x < 1e6) window.push({++x, 0}), std::bad_alloc);
  EXPECT_THROW(window.push({x, 0}), std::runtime_error);
}

}  // namespace
}  // namespace taut::test
