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
  using Word = std::uint32_t;
  static constexpr Word standard = 0x1F80;
  static constexpr Word status_flags = 0x3F;
  static Word read() { return _mm_getcsr(); }
  static void write(Word word) { asm volatile("ldmxcsr %0" : : "m"(word) : "memory"); }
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

}  // namespace taut::detail
