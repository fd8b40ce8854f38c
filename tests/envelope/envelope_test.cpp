#include "taut/envelope.hpp"

#include <cmath>

#include "support/each_family.hpp"
#include "support/envelope_oracle.hpp"

namespace taut::test {
namespace {

using Envelope = EachFamily;
INSTANTIATE_TEST_SUITE_P(, Envelope, all_families(), testing::PrintToStringParamName());

TEST_P(Envelope, MatchesItsDefinition) {
  for (const std::size_t count : {0, 1, 2, 3, 5, 9, 17, 40}) {
    for (std::uint64_t seed = 0; seed < (GetParam().is_slow ? 1 : 4); ++seed) {
      const auto points = GetParam().planar(2 * count, seed);
      std::vector<Segment> segments;
      for (std::size_t i = 0; i < count; ++i)
        segments.push_back({points[2 * i], points[2 * i + 1]});
      ASSERT_TRUE(lower_envelope(segments) == envelope_by_definition(segments))
          << count << ' ' << seed;
    }
  }
}

TEST(EnvelopeRounds, ShortSegmentsWithGapsTakeSeveralRounds) {
  Random random(3);
  for (const int width : {12, 60, 2000}) {
    std::vector<Segment> segments;
    for (int i = 0; i < 600; ++i) {
      const Point2 from{random.whole(0, width), random.whole(0, 5)};
      segments.push_back({from, {from.x + random.whole(0, 4), random.whole(0, 5)}});
    }
    EXPECT_TRUE(lower_envelope(segments) == envelope_by_definition(segments)) << width;
  }
}

TEST(EnvelopeCases, OverlapsTouchesAndSpikes) {
  const std::vector<Segment> segments{{{4, 0}, {2, 0}},  {{0, 0}, {6, 0}}, {{1, 0}, {1, 5}},
                                      {{5, 3}, {5, -1}}, {{8, 8}, {8, 8}}, {{3, 0}, {4, 1}}};
  const std::vector<EnvelopePiece> expected{{1, {0, 0}, {2, 0}}, {0, {2, 0}, {4, 0}},
                                            {1, {4, 0}, {5, 0}}, {3, {5, -1}, {5, -1}},
                                            {1, {5, 0}, {6, 0}}, {4, {8, 8}, {8, 8}}};
  EXPECT_TRUE(lower_envelope(segments) == expected);
  EXPECT_THROW((void)lower_envelope(std::vector<Segment>{{{0, 0}, {1, NAN}}}), InvalidInput);
}

}  // namespace
}  // namespace taut::test
