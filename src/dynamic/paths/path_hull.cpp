// Theorem 7 of Brewer, Brodal and Wang, "Dynamic convex hulls for simple paths". Its four subpaths
// are the merged parts and the tails of two stacks.
#include "dynamic/parts/engine.hpp"
#include "dynamic/paths/block_polygon.hpp"
#include "dynamic/paths/path.hpp"
#include "dynamic/stacks/two_stacks.hpp"

namespace taut {

void detail::Path::add_arcs(const StackTree& stack, Heading /*heading*/, Snapshot& snapshot) {
  for_each_path_piece(stack, [&](const ArcPiece& piece) {
    snapshot.arcs.push_back({&stack, piece});
  });
}

void detail::Path::add_tail(const StackTree& stack, Heading /*heading*/, Snapshot& snapshot) {
  Vertex* const points = snapshot.take_room();
  std::size_t count = 0;
  for_each_from(stack, stack.tail(), [&](const Vertex& vertex) { points[count++] = vertex; });
  if (count == 0) return;
  std::array<std::uint8_t, 4 * block_size + 2> room;
  ArrayScan scan({points}, count, room.data());
  while (!scan.done()) scan.step();
  BlockPolygon polygon(points, scan.ring());
  const std::size_t size = polygon.size();
  for (std::size_t i = 0; i < size; ++i) polygon.note(i);

  Vertex* const ring = snapshot.take_room();
  for (std::size_t i = 0; i <= size; ++i) ring[i] = polygon.vertex(polygon.end(0) + i);
  const auto from_start = [&](std::size_t i) { return (i + size - polygon.end(0)) % size; };
  const std::size_t oldest = from_start(polygon.oldest());
  // The rest of the path leaves by the edges at the oldest vertex, so a piece must end there.
  const auto add = [&](std::size_t first, std::size_t last, Facing facing) {
    if (first < oldest && oldest < last) {
      snapshot.tails.push_back({{{ring}, std::exchange(first, oldest), oldest}, facing, false});
    }
    snapshot.tails.push_back({{{ring}, first, last}, facing, false});
  };
  add(0, from_start(polygon.end(1)), Facing::lower);
  add(from_start(polygon.end(1)), size == 1 ? 0 : size, Facing::upper);
}

namespace {

using namespace detail;
using PathDeque = TwoStacks<Path>;

void push(PathHull& hull, End end, const Point2& point, std::optional<std::int64_t> id) {
  EngineOf<PathDeque>::add(
      hull, point, id, [end](PathDeque& deque, const Vertex& vertex) { deque.push(end, vertex); });
}

}  // namespace

void PathHull::push_back(Point2 point, std::optional<std::int64_t> id) {
  push(*this, End::back, point, id);
}
void PathHull::push_front(Point2 point, std::optional<std::int64_t> id) {
  push(*this, End::front, point, id);
}
void PathHull::pop_back() { PathDeque::pop_from(*this, End::back); }
void PathHull::pop_front() { PathDeque::pop_from(*this, End::front); }

}  // namespace taut
