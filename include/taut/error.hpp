#pragma once

#include <stdexcept>

namespace taut {

/// The input has no answer: a coordinate is not finite, a file is malformed, and so on.
class InvalidInput : public std::invalid_argument {
 public:
  using std::invalid_argument::invalid_argument;
};

/// A hull is larger than `Options::max_facets` allows.
class TooManyFacets : public InvalidInput {
 public:
  using InvalidInput::InvalidInput;
};

/// A file could not be opened, read or written.
class IoError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace taut
