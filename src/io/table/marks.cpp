#include "io/table/marks.hpp"

#include <fmt/format.h>

#include "io/table/cells.hpp"

namespace taut::detail {
namespace {

/// The cells that are numbers under one decimal mark and not under the other.
struct Evidence {
  char mark;
  /// Such as 1.5 and 1,234,567 for the point.
  std::size_t sure = 0;
  /// Those of them that group their thousands with the other mark.
  std::size_t grouped = 0;
  /// Such as 1.234 for the point, which may as well mark thousands.
  std::size_t doubtful = 0;
  std::string_view example = {};

  void weigh(std::string_view cell) {
    const auto reads = [&](char with) {
      return looks_numeric(cell) ? parse_written_number(cell, with).has_value()
                                 : parse_angle(cell, with).has_value();
    };
    if (!reads(mark) || reads(other_mark(mark))) return;
    if (parse_written_number(cell, other_mark(mark), LoneGroup::taken)) {
      if (doubtful++ == 0) example = cell;
    } else {
      ++sure;
      grouped += cell.find(other_mark(mark)) != std::string_view::npos ? 1 : 0;
    }
  }
};

/// Whether the doubtful marks of `other` group thousands, if those of `own` are decimal.
bool explains(const Evidence& own, const Evidence& other) {
  return own.sure > other.sure &&
         (own.grouped > 0 || (other.sure == 0 && 4 * own.sure >= other.doubtful));
}

}  // namespace

void find_marks(Reading& reading, const TableSample& table) {
  Evidence point{'.'};
  Evidence comma{','};
  bool has_hundreds = false;
  for (const Fields* row : table.rows) {
    for (const std::size_t i : reading.chosen()) {
      point.weigh((*row)[i]);
      comma.weigh((*row)[i]);
      has_hundreds |= (*row)[i].size() == 3 && parse_count((*row)[i]);
    }
  }
  const bool is_assumed = reading.assumed.has(Assumption::thousands);
  const bool may_group = !reading.assumed.has(Assumption::no_thousands);
  const bool is_unsure = point.sure + comma.sure == 0;
  const auto has_commas = [&] {
    if (reading.options.decimal_comma) return true;
    if (is_assumed) return is_unsure ? point.doubtful > comma.doubtful : comma.sure > point.sure;
    if (may_group && (explains(comma, point) || explains(point, comma)))
      return comma.sure > point.sure;
    // Semicolons separate the fields just where the comma is the decimal mark.
    const bool counts_doubtful = table.delimiter == ';' || !may_group;
    if (is_unsure && point.doubtful == 0 && comma.doubtful > 0 && !counts_doubtful) {
      reading.fail(
          fmt::format("the comma in {} may mark decimals or thousands; pass --decimal-comma or "
                      "--assume thousands",
                      quote(comma.example)));
    }
    return comma.sure + (counts_doubtful ? comma.doubtful : 0) > point.sure + point.doubtful;
  }();
  const Evidence& own = has_commas ? comma : point;
  const Evidence& other = has_commas ? point : comma;
  reading.notation.decimal_mark = own.mark;
  if (is_assumed || (may_group && explains(own, other) && own.grouped + other.doubtful > 0)) {
    reading.notation.lone_group = LoneGroup::taken;
    if (other.doubtful > 4 * own.grouped) {
      reading.doubt(Assumption::thousands, table.place,
                    fmt::format("numbers such as {} are read as thousands", quote(other.example)));
    }
  } else if (is_unsure && (table.delimiter == ';' || (has_hundreds && table.delimiter == '\t')) &&
             !has_commas && point.doubtful > 0) {
    reading.doubt(Assumption::no_thousands, table.place,
                  fmt::format("numbers such as {} are read as decimals", quote(point.example)));
  }
}

}  // namespace taut::detail
