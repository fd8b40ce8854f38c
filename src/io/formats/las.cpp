// ASPRS LAS 1.0 to 1.4. Every point format starts with X, Y and Z as 32-bit integers.
#include "base/site.hpp"
#include "io/formats/formats.hpp"
#include "io/reading/fixed_rows.hpp"

namespace taut::detail {
namespace {

/// Offsets in the public header block.
namespace at {
constexpr std::size_t major = 24, minor = 25, header_size = 94, points = 96, format = 104,
                      record_size = 105, legacy_count = 107, scales = 131, shifts = 155,
                      shortest_end = 227, count = 247;
}

class LasReader : public FormatReader {
 public:
  explicit LasReader(Reading& reading) {
    const char* header = reading.require_bytes(at::shortest_end, "the header").data();
    const auto minor = load<std::uint8_t>(header + at::minor);
    if (match_las({header, 4}) == Match::no || header[at::major] != 1 || minor > 4) {
      reading.fail("this is not LAS 1.0 to 1.4; convert it, as in: pdal translate FILE out.las");
    }
    // LASzip marks its files in the top two bits of the point format.
    if ((header[at::format] & 0xC0) != 0) {
      reading.fail(
          "this is LAZ, which is compressed LAS; convert it, as in: pdal translate FILE out.las, "
          "or: laszip -i FILE -o out.las");
    }
    const std::size_t header_end = minor == 4 ? at::count + 8 : at::shortest_end;
    header = reading.require_bytes(header_end, "the header").data();
    remaining_ = load<std::uint32_t>(header + at::legacy_count);
    if (minor == 4) remaining_ = std::max(remaining_, load<std::uint64_t>(header + at::count));

    RowLayout layout;
    const auto start = load<std::uint32_t>(header + at::points);
    bool is_sound = start >= header_end && start >= load<std::uint16_t>(header + at::header_size);
    for (std::size_t axis = 0; axis < 3; ++axis) {
      layout.append({Scalar::Kind::signed_integer, 4});
      RowLayout::Field& field = layout.fields[axis];
      field.scale = load<double>(header + at::scales + 8 * axis);
      field.shift = load<double>(header + at::shifts + 8 * axis);
      is_sound &= is_finite(*field.scale) && is_finite(field.shift);
    }
    layout.stride = load<std::uint16_t>(header + at::record_size);
    if (!is_sound || layout.stride < 20)
      reading.fail("the LAS header is damaged; copy or export the file again");
    if (!reading.input.skip(start))
      reading.fail_truncated(Place::byte(reading.input.offset()), "the header");
    if (remaining_ == 0 && minor < 3 && reading.input.peek(layout.stride).size() >= layout.stride) {
      reading.fail(
          "the header counts no points, yet some follow; repair it, as in: lasinfo -repair FILE");
    }
    reading.choose_from_xyz();
    rows_.emplace(reading, std::move(layout));
  }

  bool read() override {
    if (remaining_ > 0) rows_->read(remaining_, "the points");
    return remaining_ > 0;
  }

 private:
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
