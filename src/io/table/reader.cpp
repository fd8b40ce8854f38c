// Delimited text: CSV, TSV, XYZ and their kin.
#include <fmt/format.h>

#include "io/clean_rows.hpp"
#include "io/formats.hpp"
#include "io/lines.hpp"
#include "io/table/layout.hpp"
#include "io/table/records.hpp"

namespace taut::detail {
namespace {

class TableReader : public FormatReader {
 public:
  explicit TableReader(Reading& reading)
      : reading_(reading),
        layout_(read_layout(reading)),
        line_(layout_.first_line),
        clean_(reading, {.width = layout_.width, .delimiter = layout_.delimiter}) {}

  bool read() override {
    Input& input = reading_.input;
    while (!reading_.block_is_full()) {
      line_ += clean_.read();
      std::string_view text = input.window();
      if (text.empty() && input.exhausted()) return false;
      take_record(text, input.exhausted(), layout_.delimiter, record_);
      if (record_.kind == Record::Kind::unclosed_quote) {
        reading_.fail(Place::line(line_),
                      "a quote opens here and never closes; close or remove it");
      }
      if (record_.kind != Record::Kind::incomplete) {
        if (record_.kind == Record::Kind::row) add_row();
        line_ += record_.lines;
        input.consume(input.window().size() - text.size());
        continue;
      }
      if (reading_.is_live() && !reading_.coordinates.empty()) break;
      if (text.size() > longest_line) fail_long_line(reading_, Place::line(line_));
      // A long record is not scanned again for each read.
      input.peek(text.size() + 1 + text.size() / 4096 * 4096);
    }
    return true;
  }

 private:
  void add_row() {
    Fields& fields = record_.fields;
    while (fields.size() > layout_.width && fields.back().empty()) fields.pop_back();
    if (fields.size() != layout_.width) {
      return reading_.reject(Place::line(line_), fmt::format("the row has {} fields, not {}",
                                                             fields.size(), layout_.width));
    }
    if (const std::optional<std::size_t> column = reading_.group_column()) {
      fields[*column] = group_ = unescape(fields[*column]);
    }
    reading_.add(fields, Place::line(line_));
  }

  Reading& reading_;
  TableLayout layout_;
  std::uint64_t line_;
  CleanRows clean_;
  Record record_;
  std::string group_;
};

}  // namespace

std::unique_ptr<FormatReader> open_table(Reading& reading) {
  return std::make_unique<TableReader>(reading);
}

}  // namespace taut::detail
