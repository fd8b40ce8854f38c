// GPX 1.0 and 1.1: waypoints, route points and track points.
#include "io/formats/formats.hpp"
#include "io/reading/xml.hpp"

namespace taut::detail {
namespace {

class GpxReader : public FormatReader {
 public:
  explicit GpxReader(Reading& reading)
      : reading_(reading),
        document_(reading, reading.input.peek(SIZE_MAX), "gpx"),
        next_(document_.first_root()) {
    reading.choose_columns({{"lon", "lat", "ele", "time", "name"}, {0, 1, 2}, 2});
    for (std::size_t k = 0; k < reading.chosen().size(); ++k) {
      if (reading.chosen()[k] == 3) reading.notation.coordinates[k].kind = Notation::Kind::date;
    }
  }

  bool read() override {
    while (!next_.empty() && !reading_.block_is_full()) {
      const std::string_view tag = local_name(next_);
      if (tag == "wpt" || tag == "rte" || tag == "trk") name_ = child_text(next_, "name");
      const bool is_point = tag == "trkpt" || tag == "rtept" || tag == "wpt";
      if (is_point) add(next_);
      next_ = next_node(next_, !is_point && is_one_of(tag, "gpx rte trk trkseg"));
    }
    return !next_.empty();
  }

 private:
  void add(pugi::xml_node point) {
    const std::array row{trim(point.attribute("lon").value()), trim(point.attribute("lat").value()),
                         child_text(point, "ele"), child_text(point, "time"), name_};
    reading_.add(row, document_.place_of(point));
  }

  Reading& reading_;
  XmlDocument document_;
  pugi::xml_node next_;
  /// Of the waypoint, route or track.
  std::string_view name_;
};

}  // namespace

/// Takes all XML, so as to say what is wrong with any that is neither GPX nor KML.
Match match_gpx(std::string_view start) {
  start = skip_any(start);
  return start.starts_with("<?xml") || start.starts_with("<gpx") || start.starts_with("<!--")
             ? Match::surely
             : Match::no;
}

std::unique_ptr<FormatReader> open_gpx(Reading& reading) {
  return std::make_unique<GpxReader>(reading);
}

}  // namespace taut::detail
