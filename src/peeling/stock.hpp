// The points that no layer has taken yet. Copies wait behind one another, so that the methods see
// only distinct points, numbered in lexicographic order.
#pragma once

#include <vector>

#include "base/sort.hpp"
#include "base/source.hpp"

namespace taut::detail {

template <std::size_t D>
class Stock {
 public:
  explicit Stock(const Source<D>& source) : sites_(source.sites()), left_(source.size()) {
    const auto x_of = [](const Site<D>& site) { return site.point.x; };
    if (left_ == 0) return;
    const auto [first, last] = std::ranges::minmax(sites_, {}, x_of);
    sites_ = sorted(
        left_, [&](std::size_t i) { return sites_[i]; }, x_of, first.point.x, last.point.x,
        lexicographic, Workers());
    queues_.reserve(left_);
    for (std::size_t i = 0; i < sites_.size(); ++i) {
      if (i == 0 || sites_[i].point != sites_[i - 1].point) queues_.push_back({i, i});
      ++queues_.back().end;
    }
    is_left_.assign(queues_.size(), true);
  }

  /// How many distinct points there were at the start.
  [[nodiscard]] std::size_t size() const { return queues_.size(); }
  [[nodiscard]] bool empty() const { return left_ == 0; }

  [[nodiscard]] bool has(std::size_t number) const { return is_left_[number]; }
  [[nodiscard]] const Point<D>& point(std::size_t number) const {
    return sites_[queues_[number].end - 1].point;
  }

  /// The copy of lowest index that is left.
  [[nodiscard]] const Site<D>& front(std::size_t number) const {
    return sites_[queues_[number].begin];
  }

  void pop(std::size_t number) {
    is_left_[number] = ++queues_[number].begin < queues_[number].end;
    --left_;
  }

 private:
  Sites<D> sites_;
  std::vector<Range> queues_;
  std::vector<bool> is_left_;
  std::size_t left_;
};

}  // namespace taut::detail
