#include "io/archives/compression.hpp"

#include <array>
#include <span>

#include <zlib.h>
#include <zstd.h>

namespace taut::detail {
namespace {

/// What one call of a library did.
struct Step {
  std::size_t used = 0, made = 0;
  bool ends_stream = false;
  const char* fault = nullptr;
};

class Gzip {
 public:
  Gzip() {
    constexpr int with_gzip_header = 16;
    if (inflateInit2(&stream_, with_gzip_header + MAX_WBITS) != Z_OK) throw std::bad_alloc();
  }
  Gzip(const Gzip&) = delete;
  Gzip& operator=(const Gzip&) = delete;
  ~Gzip() { inflateEnd(&stream_); }

  Step expand(std::span<char> in, std::span<char> out) {
    stream_.next_in = reinterpret_cast<Bytef*>(in.data());
    stream_.avail_in = static_cast<uInt>(in.size());
    stream_.next_out = reinterpret_cast<Bytef*>(out.data());
    stream_.avail_out = static_cast<uInt>(out.size());
    const int status = inflate(&stream_, Z_NO_FLUSH);
    if (status == Z_MEM_ERROR) throw std::bad_alloc();
    Step step{in.size() - stream_.avail_in, out.size() - stream_.avail_out, status == Z_STREAM_END};
    if (step.ends_stream) inflateReset(&stream_);
    if (!step.ends_stream && status != Z_OK && status != Z_BUF_ERROR)
      step.fault = stream_.msg != nullptr ? stream_.msg : zError(status);
    return step;
  }

 private:
  z_stream stream_{};
};

class Zstd {
 public:
  Zstd() {
    if (!context_) throw std::bad_alloc();
  }

  Step expand(std::span<char> in, std::span<char> out) {
    ZSTD_inBuffer from{in.data(), in.size(), 0};
    ZSTD_outBuffer to{out.data(), out.size(), 0};
    const std::size_t status = ZSTD_decompressStream(context_.get(), &to, &from);
    return {from.pos, to.pos, status == 0,
            ZSTD_isError(status) != 0 ? ZSTD_getErrorName(status) : nullptr};
  }

 private:
  std::unique_ptr<ZSTD_DCtx, decltype(&ZSTD_freeDCtx)> context_{ZSTD_createDCtx(), ZSTD_freeDCtx};
};

template <class Method>
class Expanded : public ByteSource {
 public:
  Expanded(std::unique_ptr<ByteSource> packed, std::string name)
      : packed_(std::move(packed)), name_(std::move(name)) {}

  std::size_t read(char* into, std::size_t room) override {
    while (true) {
      // Tapes and some tools fill up a last block with zeros.
      while (is_between_ && !pending_.empty() && pending_[0] == 0) pending_ = pending_.subspan(1);
      if (!is_between_ || !pending_.empty()) {
        const Step step = method_.expand(pending_, {into, room});
        if (step.fault != nullptr) fail(step.fault);
        pending_ = pending_.subspan(step.used);
        is_between_ = step.ends_stream;
        if (step.made > 0) return step.made;
      }
      if (!pending_.empty()) continue;
      pending_ = {buffer_.data(), packed_->read(buffer_.data(), buffer_.size())};
      if (pending_.empty() && is_between_) return 0;
      if (pending_.empty()) fail("it ends early");
    }
  }

 private:
  [[noreturn]] void fail(std::string_view cause) const {
    throw InvalidInput(
        fmt::format("{}: the compressed data is truncated or damaged, or other data follows it "
                    "({}); copy the file again",
                    name_, cause));
  }

  std::unique_ptr<ByteSource> packed_;
  std::string name_;
  Method method_;
  std::array<char, 1 << 16> buffer_{};
  std::span<char> pending_;
  /// Before a stream, or after one.
  bool is_between_ = true;
};

}  // namespace

std::unique_ptr<ByteSource> expand_gzip(std::unique_ptr<ByteSource> packed, std::string name) {
  return std::make_unique<Expanded<Gzip>>(std::move(packed), std::move(name));
}

std::unique_ptr<ByteSource> expand_zstd(std::unique_ptr<ByteSource> packed, std::string name) {
  return std::make_unique<Expanded<Zstd>>(std::move(packed), std::move(name));
}

}  // namespace taut::detail
