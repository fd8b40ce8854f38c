// A queue as two stacks, each an online hull. New points go on one. Old points leave by undoing the
// other, which took them newest first; when that runs out, the first is turned over into it. So
// each point is inserted twice, and a pop can take O(n log h), but only after n cheap updates.
#include <algorithm>
#include <bit>
#include <utility>

#include "dynamic/parts/engine.hpp"
#include "dynamic/trees/online.hpp"

namespace taut {
namespace {

using namespace detail;

class Window {
 public:
  Window() = default;
  Window(const Window& other)
      : leaving_(std::make_unique<Online>(*other.leaving_)),
        arriving_(std::make_unique<Online>(*other.arriving_)),
        arrivals_(other.arrivals_) {}
  Window& operator=(const Window&) = delete;

  [[nodiscard]] std::size_t size() const { return leaving_->size() + arriving_->size(); }

  void push(const Vertex& vertex) {
    if (arrivals_.size() == arrivals_.capacity()) arrivals_.reserve(2 * arrivals_.size() + 1);
    arriving_->push(vertex);
    arrivals_.push_back(vertex);
  }

  void pop() {
    if (leaving_->size() == 0) {
      auto turned = std::make_unique<Online>();
      std::for_each(arrivals_.rbegin(), arrivals_.rend(),
                    [&](const Vertex& v) { turned->push(v); });
      arriving_ = std::exchange(leaving_, std::move(turned));
      arrivals_ = std::vector<Vertex>();
    }
    leaving_->pop();
  }

  template <class Visit>
  void each(const Visit& visit) const {
    leaving_->each(visit);
    arriving_->each(visit);
  }
  template <class Query>
  auto with_pieces(const Query& query) const {
    return query(*this);
  }

  [[nodiscard]] std::vector<Vertex> vertices() const {
    if (size() == 0) return {};
    return close_ring(chain(Facing::lower), chain(Facing::upper));
  }

 private:
  /// The two hulls can cross any number of times, and either can hide most of the other. So first
  /// search for the vertices one by one; if they prove many, merging the whole chains is no dearer.
  [[nodiscard]] std::vector<Vertex> chain(Facing facing) const {
    const std::size_t stored = leaving_->stored() + arriving_->stored();
    std::vector<Vertex> found = search_chain(facing, stored / (2 * std::bit_width(stored)));
    if (found.empty()) {
      const std::vector<Vertex> a = leaving_->chain(facing);
      const std::vector<Vertex> b = arriving_->chain(facing);
      std::merge(a.begin(), a.end(), b.begin(), b.end(), std::back_inserter(found), by_x);
    }
    keep_chain(found, facing);
    return found;
  }

  /// As Quickhull does. Empty if there are more than `most` vertices.
  [[nodiscard]] std::vector<Vertex> search_chain(Facing facing, std::size_t most) const {
    if (most < 16) return {};
    const auto ties = facing == Facing::lower ? Bearing::Ties::first : Bearing::Ties::last;
    std::vector found{farthest(*this, {{0, 1}, {0, 0}, ties}).value()};
    std::vector pending{farthest(*this, {{0, 0}, {0, 1}, ties}).value()};
    while (!pending.empty()) {
      if (found.size() + pending.size() > most) return {};
      Bearing outward{found.back().point, pending.back().point};
      if (facing == Facing::upper) std::swap(outward.from, outward.to);
      const Vertex next = farthest(*this, outward).value();
      if (side(outward.from, outward.to, next.point) == Side::right) {
        pending.push_back(next);
      } else {
        found.push_back(pending.back());
        pending.pop_back();
      }
    }
    return found;
  }

  std::unique_ptr<Online> leaving_ = std::make_unique<Online>();
  std::unique_ptr<Online> arriving_ = std::make_unique<Online>();
  /// Every point of `arriving_`.
  std::vector<Vertex> arrivals_;
};

}  // namespace

void WindowHull::push_back(Point2 point, std::optional<std::int64_t> id) {
  EngineOf<Window>::add(*this, point, id,
                        [](Window& hull, const Vertex& vertex) { hull.push(vertex); });
}

void WindowHull::pop_front() {
  EngineOf<Window>::remove(*this, [](Window& hull) { hull.pop(); });
}

}  // namespace taut
