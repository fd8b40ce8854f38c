// From below, a vertical or zero-length segment is one point: a spike. Spikes are set aside, and
// afterwards compared with the envelope of the rest by binary search.
#include <map>

#include "base/checks/message.hpp"
#include "base/rightward.hpp"
#include "base/site.hpp"
#include "base/threads/checkpoint.hpp"
#include "envelope/profile.hpp"
#include "system/float_mode.hpp"
#include "taut/envelope.hpp"

namespace taut {
namespace {

using namespace detail;

std::vector<Segment> left_to_right(std::span<const Segment> segments) {
  std::vector<Segment> directed;
  directed.reserve(segments.size());
  for (const auto& [a, b] : segments) {
    if (!is_finite(a) || !is_finite(b)) {
      throw InvalidInput(message("the segment at index ", directed.size(), " runs from ", a, " to ",
                                 b,
                                 ", which is not finite; remove it or give it real coordinates"));
    }
    directed.push_back(rightward({a, b}));
  }
  return directed;
}

/// Whether `point` is strictly below the pieces that start, end or pass at its x.
bool is_below(const Point2& point, const Profile& profile) {
  const Abscissa x(point.x);
  const auto clears = [&](const Section& piece) {
    return piece.strand == nullptr ||
           side(piece.strand->from, piece.strand->to, point) == Side::right;
  };
  const auto next = std::partition_point(profile.begin(), profile.end(),
                                         [&](const Section& piece) { return piece.start < x; });
  return (next == profile.begin() || clears(next[-1])) &&
         (next == profile.end() || x < next->start || clears(*next));
}

/// The spikes that are seen, by x.
std::map<double, Strand> visible_spikes(const std::vector<Segment>& segments,
                                        const Profile& profile) {
  std::map<double, Strand> spikes;
  for (const Segment& segment : segments) {
    checkpoint(&segment - segments.data());
    if (segment.from.x != segment.to.x || !is_below(segment.from, profile)) continue;
    Strand& lowest = spikes.try_emplace(segment.from.x, &segment).first->second;
    if (segment.from.y < lowest->from.y) lowest = &segment;
  }
  return spikes;
}

}  // namespace

std::vector<EnvelopePiece> lower_envelope(std::span<const Segment> segments) {
  const FloatMode mode;
  const std::vector<Segment> directed = left_to_right(segments);
  std::vector<Strand> strands;
  for (const Segment& segment : directed) {
    if (segment.from.x != segment.to.x) strands.push_back(&segment);
  }
  const Profile profile = chan_envelope(std::move(strands));

  std::vector<EnvelopePiece> pieces;
  Section open{Abscissa(0), nullptr};
  const auto close_at = [&](const Abscissa& x) {
    if (open.strand != nullptr && open.start < x) {
      pieces.push_back({open.strand - directed.data(), open.start.point_on(*open.strand),
                        x.point_on(*open.strand)});
    }
    open.start = x;
  };
  const std::map<double, Strand> spikes = visible_spikes(directed, profile);
  auto spike = spikes.begin();
  Pace pace;
  for (auto piece = profile.begin(); piece != profile.end() || spike != spikes.end();) {
    pace.step();
    if (spike == spikes.end() ||
        (piece != profile.end() && piece->start < Abscissa(spike->first))) {
      close_at(piece->start);
      open = *piece++;
    } else {
      const Strand point = (spike++)->second;
      close_at(Abscissa(point->from.x));
      pieces.push_back({point - directed.data(), point->from, point->from});
    }
  }
  return pieces;
}

}  // namespace taut
