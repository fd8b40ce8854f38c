// Joins a structure to the public classes.
#pragma once

#include "search/chain_search.hpp"
#include "system/float_mode.hpp"
#include "taut/changing_hull.hpp"

namespace taut::detail {

class Engine {
 public:
  Engine() = default;
  Engine& operator=(const Engine&) = delete;
  virtual ~Engine() = default;

  [[nodiscard]] virtual std::unique_ptr<Engine> clone() const = 0;
  [[nodiscard]] virtual std::size_t size() const = 0;
  [[nodiscard]] virtual std::vector<Vertex> vertices() const = 0;
  [[nodiscard]] virtual Location locate(const Point2& q) const = 0;
  [[nodiscard]] virtual std::optional<Vertex> farthest_along(const Bearing& bearing) const = 0;
  [[nodiscard]] virtual std::optional<std::array<Vertex, 2>> tangents(const Point2& q) const = 0;
  [[nodiscard]] virtual std::optional<std::array<Edge, 2>> bridges(const Point2& a,
                                                                   const Point2& b) const = 0;
  [[nodiscard]] virtual Vertex search(Facing facing, const GoesRight& goes_right) const = 0;

  static Vertex search_in(const HullSearch& view, Facing facing, const GoesRight& goes_right);

 protected:
  Engine(const Engine&) = default;

  static std::unique_ptr<Engine>& of(ChangingHull& hull) { return hull.engine_; }
  static void note_update(ChangingHull& hull) { ++hull.updates_; }
};

/// A structure has `size()`, `vertices()`, and `with_pieces(query)`, which calls `query` with a
/// hull in pieces. It may have a faster `farthest_along`, and that of a simple path has `seams()`.
template <class Structure>
class EngineOf final : public Engine {
 public:
  /// Calls `insert(structure, vertex)`.
  template <class Insert>
  static void add(ChangingHull& hull, const Point2& point, std::optional<std::int64_t> id,
                  const Insert& insert) {
    const FloatMode mode;
    require_finite(point, "the point");
    EngineOf& engine = made_for(hull);
    insert(engine.structure_, Vertex{point, id.value_or(engine.pushes_)});
    ++engine.pushes_;
    note_update(hull);
  }

  /// Calls `erase(structure)` if the hull has a point.
  template <class Erase>
  static void remove(ChangingHull& hull, const Erase& erase) {
    const FloatMode mode;
    EngineOf& engine = made_for(hull);
    if (engine.structure_.size() == 0) {
      throw InvalidInput("the hull is empty, so no point can be removed; check its size first");
    }
    erase(engine.structure_);
    note_update(hull);
  }

  [[nodiscard]] std::unique_ptr<Engine> clone() const override {
    return std::make_unique<EngineOf>(*this);
  }
  [[nodiscard]] std::size_t size() const override { return structure_.size(); }
  [[nodiscard]] std::vector<Vertex> vertices() const override { return structure_.vertices(); }

  [[nodiscard]] Location locate(const Point2& q) const override {
    return structure_.with_pieces([&](const auto& hull) { return detail::locate(hull, q); });
  }

  [[nodiscard]] std::optional<Vertex> farthest_along(const Bearing& bearing) const override {
    if constexpr (requires { structure_.farthest_along(bearing); }) {
      return structure_.farthest_along(bearing);
    } else {
      return structure_.with_pieces([&](const auto& hull) { return farthest(hull, bearing); });
    }
  }

  [[nodiscard]] std::optional<std::array<Vertex, 2>> tangents(const Point2& q) const override {
    return structure_.with_pieces([&](const auto& hull) { return detail::tangents(hull, q); });
  }

  [[nodiscard]] std::optional<std::array<Edge, 2>> bridges(const Point2& a,
                                                           const Point2& b) const override {
    return structure_.with_pieces([&](const auto& hull) { return detail::bridges(hull, a, b); });
  }

  [[nodiscard]] Vertex search(Facing facing, const GoesRight& goes_right) const override {
    KnownSeams* seams = nullptr;
    if constexpr (requires { structure_.seams(); }) seams = &structure_.seams();
    return structure_.with_pieces(
        [&](const auto& hull) { return ChainSearch(hull, facing, goes_right, seams).run(); });
  }

 private:
  static EngineOf& made_for(ChangingHull& hull) {
    if (!of(hull)) of(hull) = std::make_unique<EngineOf>();
    return static_cast<EngineOf&>(*of(hull));
  }

  Structure structure_;
  std::int64_t pushes_ = 0;
};

/// These throw `InvalidInput`.
[[noreturn]] void refuse_out_of_order(double x, double neighbour);
[[noreturn]] void refuse_too_many(std::size_t most);

}  // namespace taut::detail
