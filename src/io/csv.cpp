// A hull's vertices as CSV. Tables are read by table/.
#include "io/formats.hpp"
#include "io/writing.hpp"

namespace taut::detail {

void write_csv(TextOutput& out, const AnyHull& hull) {
  out.write(hull.planar() != nullptr ? "index,x,y\n" : "index,x,y,z\n");
  hull.visit([&](const auto& own) {
    for (std::size_t i = 0; i < own.vertices().size(); ++i) {
      out.write(own.indices()[i], ",");
      out.join(coordinates(own.vertices()[i]), ",");
      out.write("\n");
    }
  });
}

}  // namespace taut::detail
