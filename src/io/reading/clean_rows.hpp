// The fast way through text that has one point on each line, on all cores.
//
// It takes only rows that are plainly right, and stops at the first that is not, which the format's
// own reader then deals with. So the two need agree only on plain rows. Threads parse consecutive
// stretches, and those after a stop are thrown away; stretches start short and double while all
// goes well, which bounds that waste.
#pragma once

#include <cstdint>
#include <vector>

#include "io/reading/reading.hpp"

namespace taut::detail {

struct RowShape {
  /// Fields in a row.
  std::size_t width;
  /// A space stands for any run of spaces and tabs.
  char delimiter = ' ';
  /// A letter that comes first on each row, if any.
  char marker = '\0';
  /// Whether more fields may follow.
  bool may_go_on = false;
  /// Whether a field that is not read must still be a number.
  bool is_all_numbers = false;
  /// The field that names each row. A row is not plain if that is empty.
  std::size_t label = SIZE_MAX;
};

bool is_word_for_total(std::string_view field);

/// Whether a row with this label may sum up the others, and so is not plain. Every text of every
/// row comes here, so the second letter rules most out.
inline bool is_total_label(std::string_view field) {
  if (field.size() < 3 || !(is_letter(field[0]) || field[0] == '"')) return false;
  const int second = field[field[0] == '"' ? 2 : 1] | ' ';
  return (second == 'o' || second == 'u' || second == 'e' || second == 'r' || second == 'v') &&
         is_word_for_total(field);
}

class CleanRows {
 public:
  /// The reading has chosen its columns.
  CleanRows(Reading& reading, RowShape shape);

  /// Consumes up to `most` rows, until one is not plain or the block is full. Returns how many.
  std::uint64_t read(std::uint64_t most = UINT64_MAX);

 private:
  struct Stretch {
    std::string_view text;
    Buffer<double> coordinates;
    /// What `parse` took.
    std::size_t rows = 0, bytes = 0;
  };

  /// Gives `text` to the first stretches, and says to how many.
  std::size_t cut(std::string_view text);

  void parse(Stretch& stretch, std::uint64_t most) const;

  /// Returns where the next line starts, or null if the row is not plain.
  const char* parse_row(const char* at, const char* end, double* out) const;

  Reading& reading_;
  RowShape shape_;
  /// For each field, which coordinate it is, or -1. Empty if this way cannot be used.
  std::vector<int> slots_;
  Workers workers_;
  std::size_t span_;
  std::vector<Stretch> stretches_;
};

}  // namespace taut::detail
