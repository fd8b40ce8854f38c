#pragma once

#include <gtest/gtest.h>

#include <string>
#include <string_view>

#include "taut/error.hpp"

namespace taut::test {

/// The message of the `InvalidInput` that a call throws.
template <class Job>
std::string refusal_of(const Job& call) {
  try {
    static_cast<void>(call());
  } catch (const InvalidInput& error) {
    return error.what();
  }
  return "nothing";
}

/// Whether a call throws an `InvalidInput` that has `part` in its message.
template <class Job>
testing::AssertionResult refusal_says(std::string_view part, const Job& call) {
  const std::string message = refusal_of(call);
  if (message.find(part) != std::string::npos) return testing::AssertionSuccess();
  return testing::AssertionFailure() << "the refusal says: " << message;
}

}  // namespace taut::test
