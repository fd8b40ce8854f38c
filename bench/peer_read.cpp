#include <cstdint>
#include <cstring>

#include "peers.hpp"

namespace taut::bench {

std::uint64_t read_once(std::span<const std::byte> bytes) {
  std::uint64_t sum = 0;
  for (std::size_t i = 0; i + sizeof sum <= bytes.size(); i += sizeof sum) {
    std::uint64_t word = 0;
    std::memcpy(&word, &bytes[i], sizeof word);
    sum += word;
  }
  return sum;
}

}  // namespace taut::bench
