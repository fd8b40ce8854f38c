#include "planar/melkman.hpp"

#include "base/threads/checkpoint.hpp"
#include "planar/algorithms.hpp"

namespace taut::detail {

Ring melkman(const Source<2>& source) {
  Buffer<std::size_t> room(2 * source.size() + 2);
  MelkmanScan scan([&](std::size_t i) { return source[i]; }, source.size(), room.data());
  for (Pace pace; !scan.done(); pace.step()) {
    event("deque", scan.ring(), scan.next());
    scan.step();
  }
  std::vector<Site2> ring;
  for (const std::size_t i : scan.ring()) ring.push_back(source.site(i));
  std::rotate(ring.begin(), std::min_element(ring.begin(), ring.end(), lexicographic), ring.end());
  return Ring::of(ring);
}

}  // namespace taut::detail
