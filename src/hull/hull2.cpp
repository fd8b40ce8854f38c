#include "taut/hull2.hpp"

#include <algorithm>

#include "query/measures.hpp"

namespace taut {

int Hull2::dimension() const {
  return static_cast<int>(std::min<std::size_t>(vertices_.size(), 3)) - 1;
}

double Hull2::area() const { return detail::area(vertices_); }

double Hull2::perimeter() const { return detail::perimeter(vertices_); }

}  // namespace taut
