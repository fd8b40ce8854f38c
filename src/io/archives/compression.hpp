// Compressed streams, expanded as they are read. Streams that were joined are read in turn.
#pragma once

#include "io/stream/byte_source.hpp"

namespace taut::detail {

/// `name` is for messages.
std::unique_ptr<ByteSource> expand_gzip(std::unique_ptr<ByteSource> packed, std::string name);
std::unique_ptr<ByteSource> expand_zstd(std::unique_ptr<ByteSource> packed, std::string name);

}  // namespace taut::detail
