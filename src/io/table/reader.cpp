// Delimited text: CSV, TSV, XYZ and their kin. In PTS, each scan starts with a count of its points.
#include <fmt/format.h>

#include "io/formats/formats.hpp"
#include "io/reading/clean_rows.hpp"
#include "io/reading/lines.hpp"
#include "io/table/rows.hpp"

namespace taut::detail {
namespace {

class TableReader : public FormatReader {
 public:
  explicit TableReader(Reading& reading)
      : reading_(reading), layout_(read_layout(reading)), rows_(reading, layout_) {
    if (layout_.geometry || reading.assumed.has(Assumption::totals)) return;
    clean_.emplace(reading, RowShape{.width = layout_.width,
                                     .delimiter = layout_.dialect.delimiter,
                                     .label = layout_.label.value_or(SIZE_MAX)});
  }

  bool read() override {
    Input& input = reading_.input;
    while (!reading_.block_is_full()) {
      if (clean_ && line_ >= layout_.data_line) take_clean_rows();
      std::string_view text = input.window();
      if (text.empty() && input.exhausted()) {
        check_count();
        rows_.end_table();
        return false;
      }
      if (text.starts_with(byte_order_mark)) {  // of a file that was joined on
        input.consume(byte_order_mark.size());
        continue;
      }
      take_record(text, input.exhausted(), layout_.dialect, record_);
      if (record_.kind == Record::Kind::unclosed_quote) {
        reading_.fail(
            Place::line(line_),
            "a quote opens here and never closes; close it, or pass --assume stray-quotes");
      }
      if (record_.kind != Record::Kind::incomplete) {
        const std::size_t size = input.window().size() - text.size();
        take(input.window().substr(0, size));
        input.consume(size);
        continue;
      }
      if (reading_.is_live() && !reading_.coordinates.empty()) break;
      if (text.size() > longest_line) fail_long_line(reading_, Place::line(line_));
      // A long record is not scanned again for each read.
      input.peek(text.size() + 1 + text.size() / 4096 * 4096);
    }
    rows_.end_block();
    return true;
  }

 private:
  struct Count {
    std::uint64_t line, stated, found = 0;
  };

  void take_clean_rows() {
    const std::uint64_t taken = clean_->read();
    line_ += taken;
    if (count_) count_->found += taken;
  }

  void take(std::string_view text) {
    const bool may_count = (count_ || line_ == layout_.count_line) && record_.fields.size() == 1;
    if (const auto stated = may_count ? parse_count(record_.fields[0]) : std::nullopt) {
      check_count();
      count_ = Count{line_, *stated};
    } else if (rows_.take(record_, text, line_) && count_) {
      ++count_->found;
    }
    line_ += record_.lines;
  }

  void check_count() const {
    if (!count_ || count_->found == count_->stated) return;
    reading_.fail(Place::line(count_->line),
                  fmt::format("this line counts {} points, but {} follow; correct it, or remove it "
                              "if it is no count",
                              count_->stated, count_->found));
  }

  Reading& reading_;
  TableLayout layout_;
  TableRows rows_;
  std::optional<CleanRows> clean_;
  Record record_;
  std::uint64_t line_ = 1;
  std::optional<Count> count_;
};

}  // namespace

std::unique_ptr<FormatReader> open_table(Reading& reading) {
  return std::make_unique<TableReader>(reading);
}

}  // namespace taut::detail
