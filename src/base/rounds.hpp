// Insertion in a biased random order (Amenta, Choi and Rote, "Incremental constructions con BRIO").
// Sites come in random rounds of growing size, which keeps the expected change per site constant;
// within a round they follow a curve, which keeps the walk from one to the next short.
//
// Threads share one mesh without locks, as in Marot, Pellerin and Remacle, "One machine, one
// minute, three billion tetrahedra". Each owns a stretch of the curve, and the cells whose corners
// all lie in it. It removes only those, and so reads or relinks only cells that have all but one
// corner in its stretch, which no other thread can. A site that needs more is put off. Neighbouring
// stretches are then joined in pairs, again and again, and try those sites with all that the group
// owns. So one thread alone adds only the sites at the last seam, however many threads there are.
//
// A plan has its `rounds`, and `slots()` for cells, each with `corners(slot)` and
// `is_alive(slot)`. It is told by `end_round` when no thread is at work any more.
//
// An inserter is made for a run of a plan's sites. Its `insert(site, start, owns)` walks from a
// cell whose corners `owns` accepts, and returns a cell near the site; or it changes nothing and
// returns `none`, if it needs a cell that `owns` refuses. It is told by `finish` that it has tried
// all its sites, and by `publish` that it may now write what other threads read.
#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "base/buffer.hpp"
#include "base/none.hpp"
#include "base/random.hpp"

namespace taut::detail {

struct Rounds {
  static constexpr std::size_t count = 8;

  /// Each round has about eight times the sites of the one before.
  static std::uint64_t drawn_for(std::uint64_t counter) {
    return count - 1 - std::countr_zero(scramble(counter) | 1 << 21) / 3;
  }

  /// Each site's position on the curve. They ascend within a round.
  Buffer<std::uint32_t> keys;
  /// No thread owns a key from here on.
  std::uint64_t key_end;
  /// Where each round of sites starts, and the end.
  std::vector<std::size_t> starts;
};

/// The `owns` of an inserter that has the mesh to itself.
struct Everything {
  bool operator()(const auto& /*corners*/) const { return true; }
};

/// One thread's share of a round. It keeps its cache lines to itself.
template <class Inserter, class Plan>
class alignas(128) Stretch {
 public:
  /// Owns the keys from `low` up to but not including `high`.
  Stretch(Plan& plan, Range sites, std::uint64_t low, std::uint64_t high)
      : plan_(plan),
        keys_(plan.rounds.keys.data()),
        sites_(sites),
        low_(low),
        width_(high - low),
        owned_low_(low),
        owned_width_(width_),
        inserter_(plan, sites),
        starts_(sites.size() / 64 + 1, none) {}

  [[nodiscard]] std::uint64_t low() const { return low_; }
  [[nodiscard]] std::uint64_t high() const { return low_ + width_; }

  [[nodiscard]] bool owns(const auto& corners) const {
    std::uint64_t farthest = 0;
    for (const std::uint32_t corner : corners)
      farthest = std::max(farthest, keys_[corner] - owned_low_);
    return farthest < owned_width_;
  }

  /// Notes an owned cell as a place to start walks from.
  void offer_start(std::uint32_t slot) { start_near(plan_.corners(slot)[0]) = slot; }

  /// Safe beside the other stretches of the round.
  void insert_own() {
    std::uint32_t last = none;
    for (auto site = static_cast<std::uint32_t>(sites_.begin); site < sites_.end; ++site)
      last = try_to_insert(site, last);
    inserter_.finish();
  }

  /// As one of a group that owns these keys, and whose members take turns. Groups may only be
  /// joined.
  void retry_owning(std::uint64_t low, std::uint64_t high) {
    owned_low_ = low;
    owned_width_ = high - low;
    std::uint32_t last = none;
    for (const std::uint32_t site : std::exchange(put_off_, {})) last = try_to_insert(site, last);
  }

  /// Needs the mesh to itself. Takes and returns a cell that is alive.
  std::uint32_t insert_put_off(std::uint32_t start) {
    for (const std::uint32_t site : put_off_) start = inserter_.insert(site, start, Everything());
    inserter_.publish();
    return start;
  }

 private:
  /// Takes and returns the cell that was reached last, or `none`.
  std::uint32_t try_to_insert(std::uint32_t site, std::uint32_t last) {
    const auto is_own = [&](const auto& corners) { return owns(corners); };
    std::uint32_t reached = none;
    if (keys_[site] - low_ < width_) {
      if (last != none) reached = inserter_.insert(site, last, is_own);
      if (reached == none) {
        // The way may have led through foreign ground.
        const std::uint32_t start = start_near(site);
        if (start != none && plan_.is_alive(start)) reached = inserter_.insert(site, start, is_own);
      }
    }
    if (reached != none) return reached;
    put_off_.push_back(site);
    return last;
  }

  std::uint32_t& start_near(std::uint32_t site) {
    return starts_[(keys_[site] - low_) * starts_.size() / width_];
  }

  Plan& plan_;
  const std::uint32_t* keys_;
  Range sites_;
  std::uint64_t low_, width_;
  /// At first the same; later, those of its group.
  std::uint64_t owned_low_, owned_width_;
  Inserter inserter_;
  std::vector<std::uint32_t> starts_, put_off_;
};

std::uint32_t any_cell(const auto& plan) {
  std::uint32_t slot = plan.slots() - 1;
  while (!plan.is_alive(slot)) --slot;
  return slot;
}

template <class Inserter, class Plan>
void insert_alone(Plan& plan, Range round) {
  Inserter inserter(plan, round);
  std::uint32_t start = any_cell(plan);
  for (auto site = static_cast<std::uint32_t>(round.begin); site < round.end; ++site)
    start = inserter.insert(site, start, Everything());
  inserter.finish();
  plan.end_round(round);
  inserter.publish();
}

template <class Inserter, class Plan>
void insert_together(Plan& plan, Range round, std::size_t parts, const Workers& workers) {
  const Buffer<std::uint32_t>& keys = plan.rounds.keys;
  std::vector<Stretch<Inserter, Plan>> stretches;
  stretches.reserve(parts);
  for (std::size_t part = 0; part < parts; ++part) {
    const Range share = piece(round.size(), parts, part);
    const Range sites{round.begin + share.begin, round.begin + share.end};
    stretches.emplace_back(plan, sites, part == 0 ? 0 : keys[sites.begin],
                           part + 1 == parts ? plan.rounds.key_end : keys[sites.end]);
  }
  for (std::uint32_t slot = 0, end = plan.slots(); slot < end; ++slot) {
    if (!plan.is_alive(slot)) continue;
    const std::uint32_t key = keys[plan.corners(slot)[0]];
    auto& owner = std::partition_point(stretches.begin(), stretches.end(),
                                       [&](const auto& s) { return s.low() <= key; })[-1];
    if (owner.owns(plan.corners(slot))) owner.offer_start(slot);
  }
  workers.run(parts, [&](std::size_t part) { stretches[part].insert_own(); });
  for (std::size_t size = 2; size < parts; size *= 2) {
    workers.run((parts + size - 1) / size, [&](std::size_t g) {
      const auto group = std::span(stretches).subspan(g * size, std::min(size, parts - g * size));
      for (auto& stretch : group) stretch.retry_owning(group.front().low(), group.back().high());
    });
  }
  plan.end_round(round);
  std::uint32_t start = any_cell(plan);
  for (auto& stretch : stretches) start = stretch.insert_put_off(start);
}

template <class Inserter, class Plan>
void insert_in_rounds(Plan& plan, const Workers& workers) {
  const std::vector<std::size_t>& starts = plan.rounds.starts;
  for (std::size_t r = 0; r + 1 < starts.size(); ++r) {
    const Range round{starts[r], starts[r + 1]};
    // Sites near a border are put off, so stretches are few and long.
    const std::size_t parts = std::min(workers.count(), round.size() / 768);
    if (parts > 1) {
      insert_together<Inserter>(plan, round, parts, workers);
    } else {
      insert_alone<Inserter>(plan, round);
    }
  }
}

}  // namespace taut::detail
