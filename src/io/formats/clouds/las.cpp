// ASPRS LAS 1.0 to 1.4: a header, records of variable length, the points, and perhaps more records.
#include <fmt/format.h>

#include "base/site.hpp"
#include "io/formats/clouds/las_fields.hpp"
#include "io/formats/formats.hpp"

namespace taut::detail {
namespace {

/// Offsets in the public header block.
namespace at {
constexpr std::size_t major = 24, minor = 25, header_size = 94, points = 96, records = 100,
                      format = 104, record_size = 105, legacy_count = 107, scales = 131,
                      shifts = 155, shortest_end = 227, waveforms = 227, late_records = 235,
                      late_record_count = 243, count = 247;
}

class LasReader : public FormatReader {
 public:
  explicit LasReader(Reading& reading) : reading_(reading) {
    read_header();
    const auto format = field<std::uint8_t>(at::format);
    const auto stride = field<std::uint16_t>(at::record_size);
    if (format > 10 || stride < 20) fail_damaged();
    LasFields fields(format, minor_);
    read_records(fields);
    RowLayout& layout = fields.layout;
    for (std::size_t axis = 0; axis < 3; ++axis) {
      const double scale = field<double>(at::scales + 8 * axis);
      layout.fields[axis].scale = scale;
      layout.fields[axis].shift = field<double>(at::shifts + 8 * axis);
      if (!is_finite(scale) || !is_finite(layout.fields[axis].shift)) fail_damaged();
    }
    // Only the fields that a record has room for can be asked for.
    std::size_t whole = 0;
    while (whole < layout.fields.size() &&
           layout.fields[whole].offset + layout.fields[whole].type.size <= stride)
      ++whole;
    fields.names.resize(whole);
    layout.stride = stride;
    if (reading.options.keep_withheld) layout.withheld.reset();
    Columns columns{fields.names, {0, 1, 2}};
    pass_over_ids(columns);
    reading.choose_columns(columns);
    rows_.emplace(reading, std::move(layout));
  }

  bool read() override {
    if (remaining_ > 0) {
      rows_->read(remaining_, "the points");
      return true;
    }
    pass_late_records();
    return false;
  }

 private:
  template <class T>
  [[nodiscard]] T field(std::size_t offset) const {
    return offset + sizeof(T) <= header_.size() ? load<T>(&header_[offset]) : T{0};
  }

  [[noreturn]] void fail_damaged() const {
    reading_.fail("the LAS header is damaged; copy or export the file again");
  }

  void read_header() {
    header_ = reading_.require_bytes(at::shortest_end, "the header").substr(0, at::shortest_end);
    minor_ = field<std::uint8_t>(at::minor);
    if (match_las(header_) == Match::no || header_[at::major] != 1 || minor_ > 4)
      reading_.fail("this is not LAS 1.0 to 1.4; convert it, as in: pdal translate FILE out.las");
    // LASzip marks its files in the top two bits of the point format.
    if ((header_[at::format] & 0xC0) != 0) {
      reading_.fail(
          "this is LAZ, which is compressed LAS; read it in Python with the extra \"laz\", or "
          "convert it, as in: pdal translate FILE out.las");
    }
    const std::size_t size = std::max<std::size_t>(field<std::uint16_t>(at::header_size),
                                                   minor_ == 4 ? at::count + 8 : at::shortest_end);
    if (field<std::uint32_t>(at::points) < size) fail_damaged();
    header_ = reading_.take_bytes(size, "the header");
    const std::uint64_t legacy = field<std::uint32_t>(at::legacy_count);
    const std::uint64_t full = minor_ == 4 ? field<std::uint64_t>(at::count) : 0;
    if (legacy != 0 && full != 0 && legacy != full) {
      reading_.fail(
          fmt::format("the header's two counts of points, {} and {}, differ; repair it, as in: "
                      "lasinfo -repair FILE",
                      legacy, full));
    }
    remaining_ = std::max(legacy, full);
  }

  void skip(std::uint64_t size, std::string_view expected) {
    if (!reading_.input.skip(size))
      reading_.fail_truncated(Place::byte(reading_.input.offset()), expected);
  }

  void read_records(LasFields& fields) {
    constexpr std::size_t record_header = 54;
    const auto room = [&] { return field<std::uint32_t>(at::points) - reading_.input.offset(); };
    for (auto count = field<std::uint32_t>(at::records); count > 0 && room() >= record_header;
         --count) {
      const std::string_view head = reading_.take_bytes(record_header, "the header");
      const bool is_extra_bytes =
          head.substr(2).starts_with("LASF_Spec") && load<std::uint16_t>(&head[18]) == 4;
      const std::size_t size = load<std::uint16_t>(&head[20]);
      if (size > room()) break;
      const std::string_view body = reading_.take_bytes(size, "the header");
      if (is_extra_bytes && !fields.add_extra_bytes(body))
        reading_.warn("the record that describes the extra bytes is damaged, so some have no name");
    }
    skip(room(), "the header");
  }

  /// Waveforms and extended records start where the header says, and each gives its length.
  void pass_late_records() {
    constexpr std::size_t record_header = 60;
    Input& input = reading_.input;
    std::uint64_t count = minor_ == 4 ? field<std::uint32_t>(at::late_record_count) : 0;
    std::uint64_t start = count > 0 ? field<std::uint64_t>(at::late_records) : 0;
    const std::uint64_t waveforms = minor_ >= 3 ? field<std::uint64_t>(at::waveforms) : 0;
    if (waveforms != 0 && (count == 0 || waveforms < start) && !input.peek(1).empty()) {
      start = waveforms;
      ++count;
    }
    // A gap too short for a point is padding.
    if (count > 0 && start - input.offset() < field<std::uint16_t>(at::record_size)) {
      skip(start - input.offset(), "an extended record");
      for (; count > 0; --count) {
        const auto size =
            load<std::uint64_t>(&reading_.take_bytes(record_header, "an extended record")[20]);
        // Writers differ on whether the length of the waveforms counts this header.
        if (!input.skip(size) && waveforms == 0)
          reading_.fail_truncated(Place::byte(input.offset()), "an extended record");
      }
    }
    const std::size_t stride = field<std::uint16_t>(at::record_size);
    reading_.require_end("the points", input.peek(stride).size() < stride ? zero_padding : "");
  }

  Reading& reading_;
  std::string header_;
  unsigned minor_ = 0;
  std::uint64_t remaining_ = 0;
  std::optional<FixedRows> rows_;
};

}  // namespace

Match match_las(std::string_view start) {
  return start.starts_with("LASF") ? Match::surely : Match::no;
}

std::unique_ptr<FormatReader> open_las(Reading& reading) {
  return std::make_unique<LasReader>(reading);
}

}  // namespace taut::detail
