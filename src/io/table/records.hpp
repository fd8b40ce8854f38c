// Cuts delimited text into records and fields. Quoting is that of RFC 4180: a field that starts
// with a double quote may hold delimiters, line breaks and doubled quotes.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace taut::detail {

/// As a delimiter, a space stands for any run of spaces and tabs.
inline constexpr char blanks = ' ';

struct Dialect {
  char delimiter;
  /// Whether # and // start comments.
  bool has_comments = true;
  /// If not, a quote that does not close on its line is an ordinary character.
  bool has_multiline_cells = true;
};

using Fields = std::vector<std::string_view>;

/// The most fields that a row may have.
inline constexpr std::size_t most_fields = 100'000;

struct Record {
  enum class Kind { empty, comment, row, unclosed_quote, incomplete };

  Kind kind = Kind::empty;
  /// Trimmed and without their outer quotes. Inner quotes are still doubled.
  /// A row of too many has one more than the most.
  Fields fields;
  /// Of a comment, after its marker.
  std::string_view comment;
  /// How many lines the record takes.
  std::uint64_t lines = 0;
};

/// Removes the first record from `text`. Unless `text` is the last of the input, a record without
/// a line ending is `incomplete`, and stays.
void take_record(std::string_view& text, bool is_last, Dialect dialect, Record& record);

/// The fields of the first line of `text`, whatever it starts with.
Fields fields_of_line(std::string_view text, char delimiter);

/// A field as it reads, with doubled quotes made single.
std::string unescape(std::string_view field);

}  // namespace taut::detail
