// What the writers see of hulls on the globe.
#pragma once

#include "io/globe/map_figure.hpp"
#include "io/writing/writing.hpp"

namespace taut::detail {

class HullOnGlobe {
 public:
  HullOnGlobe(const GlobeHull& hull, const HullNotes& notes) : hull_(&hull), notes_(&notes) {}

  [[nodiscard]] const GlobeHull& hull() const { return *hull_; }
  [[nodiscard]] const HullNotes& notes() const { return *notes_; }
  [[nodiscard]] int dimension() const { return hull_->dimension(); }
  [[nodiscard]] std::int64_t input_size() const { return hull_->input_size(); }

 private:
  const GlobeHull* hull_;
  const HullNotes* notes_;
};

struct GlobeScene {
  std::vector<HullOnGlobe> hulls;
  bool is_grouped;
  const WriteOptions& options;
};

/// The body that GeoJSON and WKT share, of one part of a `map_figure`, or of a list of several.
inline void write_parts(TextOutput& out, const std::vector<Polyline>& parts, int dimension,
                        const Brackets& brackets) {
  if (parts.size() > 1) out.write(brackets.open);
  for (const Polyline& part : parts) {
    if (&part != parts.data()) out.write(brackets.comma);
    for (int depth = 0; depth < dimension; ++depth) out.write(brackets.open);
    for (const Point2& p : part) {
      if (&p != part.data()) out.write(brackets.comma);
      out.write(brackets.before, p.x, brackets.between, p.y, brackets.after);
    }
    for (int depth = 0; depth < dimension; ++depth) out.write(brackets.close);
  }
  if (parts.size() > 1) out.write(brackets.close);
}

}  // namespace taut::detail
