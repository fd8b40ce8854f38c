// Hershberger, "Finding the upper envelope of n line segments in O(n log n) time".
//
// Plain divide and conquer costs a factor alpha(n) more, because that is how large an envelope can
// be. But segments that all cross one vertical line have an envelope of linear size, and so do
// several such sets side by side. An interval tree sorts the segments into O(log n) levels of that
// kind. Each level takes O(n log n) in its own size, and merging the levels only O(n alpha(n) log
// log n).
#include <algorithm>
#include <bit>
#include <utility>

#include "base/threads/checkpoint.hpp"
#include "envelope/profile.hpp"

namespace taut::detail {
namespace {

Profile merge(const Profile& a, const Profile& b, Pace& pace) {
  Profile merged;
  merged.reserve(a.size() + b.size());
  auto i = a.begin();
  auto j = b.begin();
  Strand from_a = nullptr;
  Strand from_b = nullptr;
  Contest state{nullptr};
  while (i != a.end() || j != b.end()) {
    pace.step();
    const Sign order = i == a.end()   ? Sign::positive
                       : j == b.end() ? Sign::negative
                                      : compare(i->start, j->start);
    const Abscissa& x = order == Sign::positive ? j->start : i->start;
    if (state.overtaker != nullptr && state.crossing < x)
      extend(merged, state.crossing, state.overtaker);
    if (order != Sign::positive) from_a = (i++)->strand;
    if (order != Sign::negative) from_b = (j++)->strand;
    state = contest(from_a, from_b, x);
    extend(merged, x, state.lower);
  }
  return merged;
}

/// In a balanced tree.
Profile merge_all(std::vector<Profile> profiles) {
  if (profiles.empty()) return {};
  Pace pace;
  for (std::size_t gap = 1; gap < profiles.size(); gap *= 2) {
    for (std::size_t i = 0; i + gap < profiles.size(); i += 2 * gap) {
      profiles[i] = merge(profiles[i], std::exchange(profiles[i + gap], {}), pace);
    }
  }
  return std::move(profiles[0]);
}

}  // namespace

Profile hershberger(std::span<const Strand> strands) {
  std::vector<double> ends;
  ends.reserve(2 * strands.size());
  for (const Strand strand : strands) ends.insert(ends.end(), {strand->from.x, strand->to.x});
  const auto less = [](double a, double b) {
    count_steps();
    return a < b;
  };
  interruptible_sort(ends.begin(), ends.end(), less);
  const auto rank = [&](double x) {
    return static_cast<std::size_t>(std::lower_bound(ends.begin(), ends.end(), x, less) -
                                    ends.begin());
  };
  // In the complete tree over the ranks, a segment's node is where its ends part: their highest
  // differing bit.
  Pace pace;
  std::vector<std::vector<Profile>> levels(std::bit_width(ends.size()) + 1);
  for (const Strand strand : strands) {
    pace.step();
    levels[std::bit_width(rank(strand->from.x) ^ rank(strand->to.x))].push_back(
        {{Abscissa(strand->from.x), strand}, {Abscissa(strand->to.x), nullptr}});
  }
  std::vector<Profile> profiles;
  for (std::vector<Profile>& level : levels) {
    if (!level.empty()) profiles.push_back(merge_all(std::move(level)));
  }
  return merge_all(std::move(profiles));
}

}  // namespace taut::detail
