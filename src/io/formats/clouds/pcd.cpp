// The Point Cloud Library's format: text, binary, and binary compressed by LZF, which is stored
// column by column. Organised clouds mark their gaps with NaN, so they need --skip-invalid.
#include <map>

#include <fmt/format.h>

#include "io/formats/formats.hpp"
#include "io/reading/clean_rows.hpp"
#include "io/reading/fixed_rows.hpp"
#include "io/reading/lines.hpp"
#include "io/stream/text.hpp"

namespace taut::detail {
namespace {

/// A control byte under 32 starts that many literal bytes, plus one. Any other gives in its top
/// three bits a length, continued in a byte if they are all set, and with the next byte a distance
/// back.
std::optional<std::string> expand_lzf(std::string_view in, std::size_t size) {
  std::string out;
  const auto next = [&] {
    const std::size_t byte = static_cast<unsigned char>(in[0]);
    in.remove_prefix(1);
    return byte;
  };
  while (in.size() >= 2 && out.size() < size) {
    const std::size_t control = next();
    if (control < 32) {
      if (in.size() <= control) return std::nullopt;
      out += in.substr(0, control + 1);
      in.remove_prefix(control + 1);
      continue;
    }
    std::size_t length = 2 + (control >> 5) + (control >> 5 == 7 ? next() : 0);
    const std::size_t distance = in.empty() ? SIZE_MAX : (control % 32 << 8) + next() + 1;
    if (distance > out.size()) return std::nullopt;
    for (; length > 0; --length) out += out[out.size() - distance];
  }
  return in.empty() && out.size() == size ? std::optional(std::move(out)) : std::nullopt;
}

class PcdReader : public FormatReader {
 public:
  explicit PcdReader(Reading& reading) : reading_(reading), lines_(reading, '#') {
    while (!header_.contains("DATA")) {
      const auto& row = lines_.expect_words("the header");
      if (header_.size() > 32 || is_digit(row[0][0])) fail_header("DATA");
      header_[std::string(row[0])].assign(row.begin() + 1, row.end());
    }
    const std::string storage = word("DATA", 0, "");
    remaining_ =
        header_.contains("POINTS") ? number("POINTS") : number("WIDTH") * number("HEIGHT", 0, "1");
    if (header_.contains("WIDTH") && number("WIDTH") * number("HEIGHT", 0, "1") != remaining_) {
      reading.warn(fmt::format("POINTS counts {}, but WIDTH times HEIGHT is {}; the first is used",
                               remaining_, number("WIDTH") * number("HEIGHT", 0, "1")));
    }
    RowLayout layout;
    std::vector<std::string> names;
    std::vector<bool> is_float;
    const std::vector<std::string> fields =
        header_[header_.contains("COLUMNS") ? "COLUMNS" : "FIELDS"];
    for (std::size_t i = 0; i < fields.size(); ++i) {
      const std::uint64_t count = number("COUNT", i, "1");
      if (count == 0 || count > 1 << 16 || layout.stride > 1 << 20) fail_header("COUNT");
      // A field's name or number means its first value, but "all" means each.
      const bool is_spread = wants_all(reading.options) && count > 1;
      for (std::uint64_t item = 0; item < (is_spread ? count : 1); ++item) {
        item == 0 ? layout.append(scalar(i), count) : layout.append_next_value();
        names.push_back(is_spread && fields[i] != "_" ? fields[i] + std::to_string(item)
                                                      : fields[i]);
      }
      if (storage == "ascii" && !is_spread) names.resize(names.size() + count - 1);
      is_float.resize(names.size(), scalar(i).is_float());
    }
    width_ = names.size();
    Columns columns = with_named_axes(std::move(names));
    for (std::size_t i = 0; i < width_; ++i) {
      if (columns.names[i] == "_") columns.unfit[i] = "";  // padding
      if (is_one_of(columns.names[i], "rgb rgba")) columns.unfit[i] = "a packed colour";
    }
    reading.choose_columns(columns);
    if (storage == "ascii") {
      for (const std::size_t column : reading.chosen()) {
        if (is_float[column]) reading.precision = Precision::floats;
      }
      clean_.emplace(reading, RowShape{.width = width_});
      return;
    }
    if (storage != "binary" && storage != "binary_compressed") fail_header("DATA");
    if (storage != "binary") expand(layout);
    fixed_.emplace(reading, std::move(layout));
  }

  bool read() override {
    if (fixed_ && remaining_ > 0) {
      expanded_ ? fixed_->read_held(remaining_, *expanded_)
                : fixed_->read(remaining_, "the points");
      return true;
    }
    if (fixed_) {
      reading_.require_end("the points", zero_padding);  // PCL fills up a page
      return false;
    }
    for (; remaining_ > 0; --remaining_) {
      remaining_ -= lines_.pass(*clean_, remaining_ - 1);
      if (reading_.block_is_full()) return true;
      const auto& row = lines_.expect_words("the points");
      if (row.size() == width_) {
        reading_.add(row, lines_.place());
      } else {
        reading_.reject(lines_.place(),
                        fmt::format("the row has {} fields, not {}", row.size(), width_));
      }
    }
    if (!lines_.next_words().empty()) {
      reading_.fail(lines_.place(), "more rows follow than the header counts; correct POINTS");
    }
    return false;
  }

 private:
  [[noreturn]] void fail_header(std::string_view key) const {
    reading_.fail(lines_.place(),
                  fmt::format("the PCD header has no usable {}; export the file again", key));
  }

  /// `otherwise` stands in if the header lacks the whole entry.
  std::string word(const std::string& key, std::size_t i, const char* otherwise) {
    if (!header_.contains(key)) return otherwise;
    if (i >= header_[key].size()) fail_header(key);
    return header_[key][i];
  }

  std::uint64_t number(const std::string& key, std::size_t i = 0, const char* otherwise = "") {
    const std::optional<std::uint64_t> value = parse_count(word(key, i, otherwise));
    if (!value || *value >> 32 != 0) fail_header(key);
    return *value;
  }

  Scalar scalar(std::size_t i) {
    const std::size_t kind = std::string_view("IUF").find(word("TYPE", i, "F"));
    const std::uint64_t size = number("SIZE", i, "4");
    if (kind > 2 || !std::has_single_bit(size) || size > 8 || (kind == 2 && size < 4))
      fail_header("TYPE and SIZE");
    return {static_cast<Scalar::Kind>(kind), size};
  }

  void expand(RowLayout& layout) {
    const char* sizes = reading_.take_bytes(8, "the points").data();
    const auto size = load<std::uint32_t>(sizes + 4);
    const Place place = Place::byte(reading_.input.offset());
    expanded_ = expand_lzf(reading_.take_bytes(load<std::uint32_t>(sizes), "the points"), size);
    if (!expanded_ || size != remaining_ * layout.stride) {
      reading_.fail(place, "the compressed points are damaged; copy or export the file again");
    }
    layout.transpose(remaining_);
  }

  Reading& reading_;
  Lines lines_;
  std::map<std::string, std::vector<std::string>> header_;
  std::uint64_t remaining_ = 0;
  std::size_t width_ = 0;
  std::optional<CleanRows> clean_;
  std::optional<FixedRows> fixed_;
  std::optional<std::string> expanded_;
};

}  // namespace

Match match_pcd(std::string_view start) {
  for (int entries = 0; !start.empty() && entries < 2;) {
    const std::vector<std::string_view> row = words(take_line(start));
    if (row.empty() || row[0].starts_with('#')) continue;
    if ((row[0] == "FIELDS" || row[0] == "COLUMNS") &&
        start.find("DATA ") != std::string_view::npos)
      return Match::surely;
    ++entries;
  }
  return Match::no;
}

std::unique_ptr<FormatReader> open_pcd(Reading& reading) {
  return std::make_unique<PcdReader>(reading);
}

}  // namespace taut::detail
