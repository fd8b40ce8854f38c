#include <set>

#include "base/checks/message.hpp"
#include "dynamic/parts/engine.hpp"
#include "dynamic/trees/bridge_tree.hpp"

namespace taut {
namespace {

using namespace detail;

/// The tree holds one copy of each point; any others wait beside it.
class Multiset {
 public:
  [[nodiscard]] std::size_t size() const { return size_; }

  void insert(const Vertex& vertex) {
    if (tree_.find(vertex.point) != nullptr) {
      spares_.insert(vertex);
    } else {
      tree_.insert(vertex);
    }
    ++size_;
  }

  void erase(const Point2& point, std::optional<std::int64_t> id) {
    Vertex* const held = is_finite(point) ? tree_.find(point) : nullptr;
    if (held == nullptr) refuse(point, "");
    const bool is_wanted = !id || held->id == *id;
    const auto spare = spares_.lower_bound({point, is_wanted ? INT64_MIN : *id});
    const bool has_spare = spare != spares_.end() && spare->point == point;
    if (!is_wanted && (!has_spare || spare->id != *id)) refuse(point, message(" with id ", *id));
    if (has_spare) {
      if (is_wanted) *held = *spare;
      spares_.erase(spare);
    } else {
      tree_.erase(point);
    }
    --size_;
  }

  template <class Query>
  auto with_pieces(const Query& query) const {
    return query(tree_);
  }

  [[nodiscard]] std::vector<Vertex> vertices() const {
    std::array<std::vector<Vertex>, 2> chains;
    tree_.each([&](const auto& piece) {
      collect(piece.cursor, chains[static_cast<std::size_t>(piece.facing)]);
    });
    return close_ring(std::move(chains[0]), chains[1]);
  }

 private:
  struct ByPointThenId {
    bool operator()(const Vertex& a, const Vertex& b) const {
      return a.point == b.point ? a.id < b.id : precedes(a.point, b.point);
    }
  };

  [[noreturn]] static void refuse(const Point2& point, const std::string& which) {
    throw InvalidInput(
        message("the hull holds no point ", point, which, "; erase only what was inserted"));
  }

  BridgeTree tree_;
  std::multiset<Vertex, ByPointThenId> spares_;
  std::size_t size_ = 0;
};

}  // namespace

void DynamicHull::insert(Point2 point, std::optional<std::int64_t> id) {
  EngineOf<Multiset>::add(*this, point, id,
                          [](Multiset& hull, const Vertex& vertex) { hull.insert(vertex); });
}

void DynamicHull::erase(Point2 point, std::optional<std::int64_t> id) {
  EngineOf<Multiset>::remove(*this, [&](Multiset& hull) { hull.erase(point, id); });
}

}  // namespace taut
