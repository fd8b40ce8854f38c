// Distribution sort on a numeric key: linear on smooth data, O(n log n) on any.
//
// `key(item)` is a finite double that never decreases along the order `less`. Keys map to buckets
// by a function that is monotone even when rounded, so only `less` decides the final order.
#pragma once

#include <algorithm>
#include <cfloat>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <span>
#include <utility>
#include <vector>

#include "base/buffer.hpp"
#include "base/threads/checkpoint.hpp"
#include "base/threads/workers.hpp"
#include "system/prefetch.hpp"

namespace taut::detail {

/// Cuts the keys from `low` to `high` into `count` buckets of equal width.
class Buckets {
 public:
  Buckets(double low, double high, std::size_t count)
      : half_low_(low / 2),
        // Halves cannot overflow when subtracted.
        scale_(std::min(static_cast<double>(count) / (high / 2 - low / 2), DBL_MAX)),
        last_(static_cast<double>(count - 1)) {}

  std::size_t operator()(double key) const {
    return static_cast<std::uint32_t>(std::min((key / 2 - half_low_) * scale_, last_));
  }

 private:
  double half_low_, scale_, last_;
};

/// How many buckets to deal `size` items into, so that each bucket is sorted inside the cache.
inline std::size_t coarse_bucket_count(std::size_t size) {
  return std::clamp<std::size_t>(size / 1024, 1, 1024);
}

/// Deals `item(i)` for each i below `out.size()` into `out`, grouped by `bucket(i)` and otherwise
/// in order. Returns where each bucket starts, and the end.
template <class T, class Item, class Bucket>
std::vector<std::size_t> deal(std::span<T> out, std::size_t buckets, const Item& item,
                              const Bucket& bucket, const Workers& workers) {
  const std::size_t parts = workers.parts(out.size());
  Buffer<std::uint16_t> homes(out.size());
  std::vector<std::size_t> cursors(parts * buckets);
  workers.run(parts, [&](std::size_t part) {
    const Range range = piece(out.size(), parts, part);
    std::size_t* const counts = &cursors[part * buckets];
    // Two loops, since some processors let no load pass a store whose address is still unknown.
    for (std::size_t i = range.begin; i < range.end; ++i)
      homes[i] = static_cast<std::uint16_t>(bucket(i));
    for (std::size_t i = range.begin; i < range.end; ++i) ++counts[homes[i]];
  });
  std::vector<std::size_t> starts(buckets + 1);
  for (std::size_t b = 0; b < buckets; ++b) {
    starts[b + 1] = starts[b];
    for (std::size_t part = 0; part < parts; ++part) {
      starts[b + 1] += std::exchange(cursors[part * buckets + b], starts[b + 1]);
    }
  }
  workers.run(parts, [&](std::size_t part) {
    const Range range = piece(out.size(), parts, part);
    std::size_t* const next = &cursors[part * buckets];
    for (std::size_t i = range.begin; i < range.end; ++i) {
      T& slot = out[next[homes[i]]++];
      // There are more buckets than the hardware follows by itself.
      prefetch<Need::write>(reinterpret_cast<const char*>(&slot) + 64);
      slot = item(i);
    }
  });
  return starts;
}

/// Sorts runs of items on one thread, reusing its memory from run to run.
template <class T, class Key, class Less>
class RunSorter {
 public:
  RunSorter(Key key, Less less) : key_(key), less_(less) {}

  void operator()(std::span<T> items) {
    if (items.size() > few) {
      if (std::is_sorted(items.begin(), items.end(), less_)) return;
      if (std::is_sorted(items.rbegin(), items.rend(), less_)) {
        return std::reverse(items.begin(), items.end());
      }
      spread(items);
      // The depth is capped, so keys that bunch at every scale cost no more than a plain sort.
      while (!crowded_.empty()) {
        const Crowd crowd = crowded_.back();
        crowded_.pop_back();
        spread(crowd.items, crowd.depth);
      }
    }
    // Every item is now at most `few` places from home.
    for (std::size_t i = 1; i < items.size(); ++i) {
      if (!less_(items[i], items[i - 1])) continue;
      const T item = items[i];
      std::size_t hole = i;
      for (; hole > 0 && less_(item, items[hole - 1]); --hole) items[hole] = items[hole - 1];
      items[hole] = item;
    }
  }

 private:
  static constexpr std::size_t few = 24;
  static constexpr std::size_t most_buckets = 1 << 16;
  static constexpr int deepest = 4;

  struct Crowd {
    std::span<T> items;
    int depth;
  };

  void spread(std::span<T> items, int depth = 0) {
    if (items.size() > Workers::grain) checkpoint();
    double low = key_(items[0]);
    double high = low;
    for (const T& item : items) {
      low = std::min(low, key_(item));
      high = std::max(high, key_(item));
    }
    if (low == high || depth == deepest)
      return interruptible_sort(items.begin(), items.end(), less_);

    const std::size_t count = std::min(2 * items.size(), most_buckets);
    const Buckets bucket(low, high, count);
    copy_.assign(items.begin(), items.end());
    cursors_.assign(count, 0);
    homes_.resize(items.size());
    for (std::size_t i = 0; i < items.size(); ++i)
      homes_[i] = static_cast<std::uint16_t>(bucket(key_(items[i])));
    for (const std::uint16_t home : homes_) ++cursors_[home];
    std::size_t start = 0;
    for (std::size_t& cursor : cursors_) {
      if (cursor > few) crowded_.push_back({items.subspan(start, cursor), depth + 1});
      start += std::exchange(cursor, start);
    }
    for (std::size_t i = 0; i < items.size(); ++i) items[cursors_[homes_[i]]++] = copy_[i];
  }

  Key key_;
  Less less_;
  std::vector<T> copy_;
  Buffer<std::uint16_t> homes_;
  std::vector<std::size_t> cursors_;
  std::vector<Crowd> crowded_;
};

/// Calls `place(from, to)` for each of `size` items, with the position that a stable sort by
/// `key(from)`, a whole number below `bound`, gives it. Returns where each key starts, and the end.
template <class Position, class Key, class Place>
std::vector<Position> counting_sort(std::size_t size, std::size_t bound, const Key& key,
                                    const Place& place) {
  std::vector<Position> starts(bound + 2);
  for (std::size_t i = 0; i < size; ++i) ++starts[key(i) + std::size_t{2}];
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  for (std::size_t i = 0; i < size; ++i) place(i, starts[key(i) + std::size_t{1}]++);
  starts.pop_back();
  return starts;
}

/// The buckets that `part` of `parts` takes, so that each part gets about as many items.
inline Range share_of_buckets(std::span<const std::size_t> starts, std::size_t parts,
                              std::size_t part) {
  const auto bucket_at = [&](std::size_t position) {
    return static_cast<std::size_t>(std::lower_bound(starts.begin(), starts.end(), position) -
                                    starts.begin());
  };
  const Range items = piece(starts.back(), parts, part);
  return {bucket_at(items.begin), bucket_at(items.end)};
}

/// `item(i)` for each i below `size`, sorted. Keys lie between `low` and `high`.
template <class Item, class Key, class Less>
auto sorted(std::size_t size, const Item& item, const Key& key, double low, double high,
            const Less& less, const Workers& workers) {
  using T = decltype(item(0));
  Buffer<T> out(size);
  const std::size_t count = coarse_bucket_count(size);
  if (count == 1) {
    for (std::size_t i = 0; i < size; ++i) out[i] = item(i);
    RunSorter<T, Key, Less>(key, less)(out);
    return out;
  }
  const Buckets bucket(low, high, count);
  const auto starts = deal<T>(
      out, count, item, [&](std::size_t i) { return bucket(key(item(i))); }, workers);
  const std::size_t parts = workers.parts(size);
  workers.run(parts, [&](std::size_t part) {
    RunSorter<T, Key, Less> sort(key, less);
    const Range share = share_of_buckets(starts, parts, part);
    for (std::size_t b = share.begin; b < share.end; ++b) {
      sort({out.data() + starts[b], out.data() + starts[b + 1]});
    }
  });
  return out;
}

}  // namespace taut::detail
