#include "base/checks/message.hpp"
#include "dynamic/parts/engine.hpp"

namespace taut {
namespace {

using namespace detail;

struct NoPieces {
  template <class Visit>
  void each(const Visit& /*visit*/) const {}
};

}  // namespace

void detail::refuse_out_of_order(double x, double neighbour) {
  throw InvalidInput(
      message("x = ", x, " is out of order next to x = ", neighbour,
              ", since x may not decrease toward the back; sort the points, or use a WindowHull"));
}

void detail::refuse_too_many(std::size_t most) {
  throw InvalidInput(
      message("the hull holds ", most, " points, which is its limit; remove some first"));
}

ChangingHull::ChangingHull() noexcept = default;
ChangingHull::ChangingHull(ChangingHull&& other) noexcept { *this = std::move(other); }
ChangingHull::~ChangingHull() = default;

ChangingHull& ChangingHull::operator=(ChangingHull&& other) noexcept {
  engine_ = std::move(other.engine_);
  ++updates_;
  ++other.updates_;
  return *this;
}

ChangingHull::ChangingHull(const ChangingHull& other) {
  const FloatMode mode;
  if (other.engine_) engine_ = other.engine_->clone();
}

ChangingHull& ChangingHull::operator=(const ChangingHull& other) {
  return *this = ChangingHull(other);
}

std::size_t ChangingHull::size() const { return engine_ ? engine_->size() : 0; }

std::vector<Vertex> ChangingHull::vertices() const {
  const FloatMode mode;
  return engine_ ? engine_->vertices() : std::vector<Vertex>();
}

Location ChangingHull::locate(Point2 q) const {
  return in_float_mode(
      [&] { return engine_ ? engine_->locate(q) : detail::locate(NoPieces(), q); });
}

Vertex ChangingHull::extreme(Point2 direction) const {
  return in_float_mode([&] {
    const Bearing bearing = checked_bearing(direction);
    return require_vertex(engine_ ? engine_->farthest_along(bearing) : std::nullopt);
  });
}

std::optional<std::array<Vertex, 2>> ChangingHull::tangents(Point2 q) const {
  return in_float_mode(
      [&] { return engine_ ? engine_->tangents(q) : detail::tangents(NoPieces(), q); });
}

std::optional<std::array<Edge, 2>> ChangingHull::bridges(Point2 a, Point2 b) const {
  return in_float_mode(
      [&] { return engine_ ? engine_->bridges(a, b) : detail::bridges(NoPieces(), a, b); });
}

Vertex detail::Engine::search_in(const HullSearch& view, Facing facing,
                                 const GoesRight& goes_right) {
  const auto require_current = [&] {
    if (view.updates_ != view.hull_->updates_)
      throw InvalidInput("the hull has been updated since search() was called; call it again");
  };
  require_current();
  if (view.hull_->empty()) refuse_empty("chain to search");
  const FloatMode mode;
  return view.hull_->engine_->search(facing, [&](Vertex left, Vertex right) {
    const bool answer = goes_right(left, right);
    require_current();
    return answer;
  });
}

Vertex HullSearch::upper(const GoesRight& goes_right) const {
  return Engine::search_in(*this, Facing::upper, goes_right);
}

Vertex HullSearch::lower(const GoesRight& goes_right) const {
  return Engine::search_in(*this, Facing::lower, goes_right);
}

}  // namespace taut
