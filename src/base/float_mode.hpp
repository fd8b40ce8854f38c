// Every error bound in the library assumes round-to-nearest, gradual underflow and no traps. A
// host process may have set otherwise, so each entry point and each task holds a FloatMode.
#pragma once

#if defined(__x86_64__)
#include <xmmintrin.h>
#elif !defined(__aarch64__)
#include <cfenv>
#endif

#include <cstdint>

namespace taut::detail {

/// Puts this thread's arithmetic in the IEEE 754 default mode for its lifetime.
class FloatMode {
 public:
  FloatMode(const FloatMode&) = delete;
  FloatMode& operator=(const FloatMode&) = delete;

#if defined(__x86_64__) || defined(__aarch64__)
  FloatMode() : saved_(read()) {
    if (differs()) write(standard);
  }
  ~FloatMode() {
    if (differs()) write(saved_);
  }

 private:
  [[nodiscard]] bool differs() const { return (saved_ & ~status_flags) != standard; }

#if defined(__x86_64__)
  // The control word of the x87 unit, which long doubles use, above that of the vector unit.
  using Word = std::uint64_t;
  static constexpr Word standard = 0x037F'0000'1F80;
  static constexpr Word status_flags = 0x3F;
  static Word read() {
    std::uint16_t x87;
    asm volatile("fnstcw %0" : "=m"(x87));
    return Word{x87} << 32 | _mm_getcsr();
  }
  static void write(Word word) {
    const auto x87 = static_cast<std::uint16_t>(word >> 32);
    const auto vector = static_cast<std::uint32_t>(word);
    asm volatile("fldcw %0\n\tldmxcsr %1" : : "m"(x87), "m"(vector) : "memory");
  }
#else
  using Word = std::uint64_t;
  static constexpr Word standard = 0;
  static constexpr Word status_flags = 0;
  static Word read() {
    Word word;
    asm volatile("mrs %0, fpcr" : "=r"(word));
    return word;
  }
  static void write(Word word) { asm volatile("msr fpcr, %0" : : "r"(word) : "memory"); }
#endif

  Word saved_;
#else
  FloatMode() {
    std::fegetenv(&saved_);
    std::fesetenv(FE_DFL_ENV);
  }
  ~FloatMode() { std::fesetenv(&saved_); }

 private:
  std::fenv_t saved_;
#endif
};

template <class Job>
[[gnu::noinline]] auto call_in_order(const Job& job) {
  asm volatile("" : : : "memory");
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
