// Delimited text: CSV, TSV, XYZ and their kin.
#include <algorithm>

#include <fmt/format.h>

#include "io/formats.hpp"
#include "io/lines.hpp"
#include "io/table/layout.hpp"
#include "io/table/records.hpp"
#include "io/text.hpp"

namespace taut::detail {
namespace {

class TableReader : public FormatReader {
 public:
  explicit TableReader(Reading& reading)
      : reading_(reading), layout_(read_layout(reading)), line_(layout_.first_line) {}

  bool read() override {
    Input& input = reading_.input;
    std::string_view text = input.peek(wanted_);
    const std::size_t size = text.size();
    while (!text.empty()) {
      take_record(text, input.exhausted(), layout_.delimiter, record_);
      if (record_.kind == Record::Kind::incomplete) break;
      if (record_.kind == Record::Kind::unclosed_quote) {
        reading_.fail(Place::line(line_),
                      "a quote opens here and never closes; close or remove it");
      }
      if (record_.kind == Record::Kind::row) add_row();
      line_ += record_.lines;
    }
    if (text.size() > longest_line) fail_long_line(reading_, Place::line(line_));
    wanted_ = std::max<std::size_t>(1 << 20, 2 * text.size());
    input.consume(size - text.size());
    return !input.exhausted();
  }

 private:
  void add_row() {
    auto& fields = record_.fields;
    while (fields.size() > layout_.width && fields.back().empty()) fields.pop_back();
    if (fields.size() != layout_.width) {
      return reading_.reject(Place::line(line_), fmt::format("the row has {} fields, not {}",
                                                             fields.size(), layout_.width));
    }
    reading_.add(fields, Place::line(line_), layout_.decimal_mark);
  }

  Reading& reading_;
  TableLayout layout_;
  std::uint64_t line_;
  std::size_t wanted_ = 1 << 20;
  Record record_;
};

}  // namespace

std::unique_ptr<FormatReader> open_table(Reading& reading) {
  return std::make_unique<TableReader>(reading);
}

}  // namespace taut::detail
