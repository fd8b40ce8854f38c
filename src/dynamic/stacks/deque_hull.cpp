// Theorem 5 of Brewer, Brodal and Wang, "Dynamic convex hulls for simple paths".
#include "dynamic/parts/engine.hpp"
#include "dynamic/stacks/two_stacks.hpp"

namespace taut {
namespace {

using namespace detail;
using Deque = TwoStacks<Monotone>;

void push(DequeHull& hull, End end, const Point2& point, std::optional<std::int64_t> id) {
  EngineOf<Deque>::add(hull, point, id, [end](Deque& deque, const Vertex& vertex) {
    const double x = vertex.point.x;
    const double neighbour = deque.size() == 0 ? x : deque.at(end).point.x;
    if (end == End::back ? x < neighbour : x > neighbour) refuse_out_of_order(x, neighbour);
    deque.push(end, vertex);
  });
}

}  // namespace

void DequeHull::push_back(Point2 point, std::optional<std::int64_t> id) {
  push(*this, End::back, point, id);
}
void DequeHull::push_front(Point2 point, std::optional<std::int64_t> id) {
  push(*this, End::front, point, id);
}
void DequeHull::pop_back() { Deque::pop_from(*this, End::back); }
void DequeHull::pop_front() { Deque::pop_from(*this, End::front); }

}  // namespace taut
