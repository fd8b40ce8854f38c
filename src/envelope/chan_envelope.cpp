// Chan, "Optimal output-sensitive convex hull algorithms in two and three dimensions", on
// envelopes.
//
// Find the envelopes of g groups of m segments, then march from left to right for at most m pieces.
// Each step shoots a ray along the current segment, to where some group first passes below it. If
// the march does not end, drop the segments that their own group hides, and square m.
//
// The paper shoots rays with a structure for simple polygons. Here the groups' O(n alpha(m))
// breakpoints are cut into slabs of g each, by O(log m) rounds of selection, and a ray stops at its
// slab's wall. A shot then scans O(g) pieces. That is O(n alpha(h) log h) in all, where the paper
// has no alpha.
#include <optional>

#include "base/select.hpp"
#include "base/threads/checkpoint.hpp"
#include "envelope/profile.hpp"

namespace taut::detail {
namespace {

/// Appends, in order, values that leave at most `most` of `xs` between neighbours.
void find_walls(std::span<Abscissa> xs, std::size_t most, std::vector<Abscissa>& walls) {
  if (xs.size() <= most) return;
  const std::size_t middle = xs.size() / 2;
  select(xs, middle, std::less<>());
  find_walls(xs.first(middle), most, walls);
  walls.push_back(xs[middle]);
  find_walls(xs.subspan(middle + 1), most, walls);
}

class March {
 public:
  explicit March(const std::vector<Profile>& groups) {
    std::vector<Abscissa> xs;
    for (const Profile& group : groups) {
      cursors_.push_back({nullptr, group});
      for (const Section& piece : group) xs.push_back(piece.start);
    }
    const auto [first, last] = std::minmax_element(xs.begin(), xs.end());
    x_ = *first;
    const Abscissa end = *last;
    find_walls(xs, groups.size(), walls_);
    walls_.push_back(end);
  }

  /// The envelope, unless it has more than `most` pieces.
  std::optional<Profile> run(std::size_t most) {
    Profile profile;
    for (auto wall = walls_.begin(); profile.size() <= most;) {
      const Strand lowest = arrive();
      extend(profile, x_, lowest);
      while (wall != walls_.end() && !(x_ < *wall)) ++wall;
      if (wall == walls_.end()) return profile;
      x_ = shoot(lowest, *wall);
    }
    return std::nullopt;
  }

 private:
  /// A group just right of x, and its pieces that start later.
  struct Cursor {
    Strand strand;
    std::span<const Section> ahead;
  };

  /// Moves the cursors up to x, and returns the lowest strand just right of it.
  Strand arrive() {
    Strand lowest = nullptr;
    for (Cursor& cursor : cursors_) {
      pace_.step();
      for (; !cursor.ahead.empty() && !(x_ < cursor.ahead[0].start);
           cursor.ahead = cursor.ahead.subspan(1)) {
        cursor.strand = cursor.ahead[0].strand;
      }
      lowest = contest(lowest, cursor.strand, x_).lower;
    }
    return lowest;
  }

  /// Where `ray` ends or is first undercut, or else `limit`.
  [[nodiscard]] Abscissa shoot(Strand ray, Abscissa limit) const {
    if (ray != nullptr) limit = std::min(limit, Abscissa(ray->to.x));
    for (const Cursor& cursor : cursors_) {
      checkpoint(&cursor - cursors_.data());
      Section piece{x_, cursor.strand};
      for (auto next = cursor.ahead.begin(); piece.start < limit; piece = *next++) {
        const Contest state = contest(ray, piece.strand, piece.start);
        if (state.lower != ray) limit = piece.start;
        if (next == cursor.ahead.end()) break;
        if (state.lower == ray && state.overtaker != nullptr && state.crossing < next->start) {
          limit = std::min(limit, state.crossing);
        }
      }
    }
    return limit;
  }

  std::vector<Cursor> cursors_;
  std::vector<Abscissa> walls_;
  Abscissa x_;
  Pace pace_;
};

}  // namespace

Profile chan_envelope(std::vector<Strand> strands) {
  for (std::size_t size = 16; size < strands.size(); size *= size) {
    std::vector<Profile> groups;
    std::vector<Strand> seen;
    for (std::size_t first = 0; first < strands.size(); first += size) {
      checkpoint();
      const auto start = static_cast<std::ptrdiff_t>(seen.size());
      groups.push_back(
          hershberger(std::span(strands).subspan(first, std::min(size, strands.size() - first))));
      for (const Section& piece : groups.back()) {
        if (piece.strand != nullptr) seen.push_back(piece.strand);
      }
      std::sort(seen.begin() + start, seen.end());
      seen.erase(std::unique(seen.begin() + start, seen.end()), seen.end());
    }
    if (std::optional<Profile> profile = March(groups).run(size)) return std::move(*profile);
    strands = std::move(seen);
  }
  return hershberger(strands);  // a single group
}

}  // namespace taut::detail
