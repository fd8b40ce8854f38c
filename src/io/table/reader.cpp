// Delimited text: CSV, TSV, XYZ and their kin.
#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "io/formats/formats.hpp"
#include "io/reading/clean_rows.hpp"
#include "io/reading/lines.hpp"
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
    if (is_total_label(fields[0])) {
      // A place may bear such a name too, but then its row is as full as the others.
      const std::string problem =
          fmt::format("the row \"{}\" seems to sum up the others", fields[0]);
      if (std::count(fields.begin(), fields.end(), "") > 0)
        return reading_.reject(Place::line(line_), problem);
      if (!std::exchange(has_warned_, true)) {
        reading_.warn(fmt::format("line {}: {}, but counts as a point; remove it if it is none",
                                  line_, problem));
      }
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
  bool has_warned_ = false;
};

}  // namespace

std::unique_ptr<FormatReader> open_table(Reading& reading) {
  return std::make_unique<TableReader>(reading);
}

}  // namespace taut::detail
