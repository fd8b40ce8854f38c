// Every error bound in the library assumes round-to-nearest, gradual underflow and no traps. A
// host process may have set otherwise, so each entry point and each task holds a FloatMode.
#pragma once

#if defined(__x86_64__) || defined(_M_X64)
#include <xmmintrin.h>
#elif !defined(__aarch64__)
#include <cfenv>
#include <optional>
#endif

#include <atomic>
#include <cstdint>

namespace taut::detail {

#if defined(__x86_64__)
/// The control word of the x87 unit, which long doubles use, above that of the vector unit.
struct FloatSettings {
  std::uint64_t word = 0x037F'0000'1F80;

  static FloatSettings read() {
    std::uint16_t x87;
    asm volatile("fnstcw %0" : "=m"(x87));
    return {std::uint64_t{x87} << 32 | _mm_getcsr()};
  }
  void write() const {
    const auto x87 = static_cast<std::uint16_t>(word >> 32);
    const auto vector = static_cast<std::uint32_t>(word);
    asm volatile("fldcw %0\n\tldmxcsr %1" : : "m"(x87), "m"(vector) : "memory");
  }
  [[nodiscard]] bool is_standard() const {
    constexpr std::uint64_t status_flags = 0x3F;
    return (word & ~status_flags) == FloatSettings().word;
  }
};
#elif defined(_M_X64)
/// Under MSVC nothing uses the x87 unit.
struct FloatSettings {
  std::uint32_t word = 0x1F80;

  static FloatSettings read() { return {_mm_getcsr()}; }
  void write() const { _mm_setcsr(word); }
  [[nodiscard]] bool is_standard() const { return (word & ~0x3FU) == FloatSettings().word; }
};
#elif defined(__aarch64__)
struct FloatSettings {
  std::uint64_t word = 0;

  static FloatSettings read() {
    FloatSettings settings;
    asm volatile("mrs %0, fpcr" : "=r"(settings.word));
    return settings;
  }
  void write() const { asm volatile("msr fpcr, %0" : : "r"(word) : "memory"); }
  [[nodiscard]] bool is_standard() const { return word == 0; }
};
#else
struct FloatSettings {
  std::optional<std::fenv_t> environment;

  static FloatSettings read() {
    FloatSettings settings;
    std::fegetenv(&settings.environment.emplace());
    return settings;
  }
  void write() const { std::fesetenv(environment ? &*environment : FE_DFL_ENV); }
  [[nodiscard]] bool is_standard() const { return !environment; }
};
#endif

/// Puts this thread's arithmetic in the IEEE 754 default mode for its lifetime.
class FloatMode {
 public:
  FloatMode() : saved_(FloatSettings::read()) {
    if (saved_.is_standard()) return;
    FloatSettings().write();
    if (outermost_ == nullptr) outermost_ = this;
  }
  FloatMode(const FloatMode&) = delete;
  FloatMode& operator=(const FloatMode&) = delete;
  ~FloatMode() {
    if (saved_.is_standard()) return;
    saved_.write();
    if (outermost_ == this) outermost_ = nullptr;
  }

 private:
  friend class CallersFloatMode;

  /// Of those on this thread that had to change the mode.
  static inline thread_local const FloatMode* outermost_ = nullptr;

  FloatSettings saved_;
};

/// Within a `FloatMode`, goes back for its lifetime to the mode that the caller had.
class CallersFloatMode {
 public:
  CallersFloatMode() {
    if (FloatMode::outermost_ != nullptr) FloatMode::outermost_->saved_.write();
  }
  CallersFloatMode(const CallersFloatMode&) = delete;
  CallersFloatMode& operator=(const CallersFloatMode&) = delete;
  ~CallersFloatMode() {
    if (FloatMode::outermost_ != nullptr) FloatSettings().write();
  }
};

template <class Job>
#if defined(_MSC_VER)
__declspec(noinline)
#else
[[gnu::noinline]]
#endif
    auto call_in_order(const Job& job) {
  std::atomic_signal_fence(std::memory_order_seq_cst);
  return job();
}

/// A compiler may put off arithmetic whose result stays in registers until after a `FloatMode` has
/// ended. It cannot move any out of this call, so use this for what returns a number or a verdict.
template <class Job>
auto in_float_mode(const Job& job) {
  const FloatMode mode;
  return call_in_order(job);
}

}  // namespace taut::detail
