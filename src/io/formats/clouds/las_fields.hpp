// What a LAS point record holds, by the names that laspy gives.
#pragma once

#include "io/reading/fixed_rows.hpp"

namespace taut::detail {

struct LasFields {
  /// For point formats 0 to 10. In LAS 1.0 the classification has no flags.
  LasFields(unsigned format, unsigned minor_version);

  /// From the body of an Extra Bytes record. Returns false if it is malformed.
  [[nodiscard]] bool add_extra_bytes(std::string_view descriptors);

  std::vector<std::string> names;
  /// Its stride is the size of these fields, which a record may exceed.
  RowLayout layout;

 private:
  void add(std::string_view listed, Scalar::Kind kind, std::size_t size);
  /// One byte, from its lowest bits up. Each number is a count of bits.
  void add_bits(std::string_view listed, std::initializer_list<int> widths);
};

}  // namespace taut::detail
