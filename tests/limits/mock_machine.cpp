// Preloaded, this shows a program eight cores, and writes "thread" to standard error for each that
// it starts. MOCK_THREADS limits how many can be. MOCK_PROC names a folder to stand for /proc/self.
#include <dlfcn.h>
#include <pthread.h>
#include <sched.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <string>
#include <string_view>

namespace {

constexpr int cores = 8;

template <class Function>
Function* real(const char* name) {
  return reinterpret_cast<Function*>(dlsym(RTLD_NEXT, name));
}

}  // namespace

// NOLINTBEGIN(readability-inconsistent-declaration-parameter-name): the C library's are reserved.
extern "C" {

long sysconf(int name) noexcept {
  return name == _SC_NPROCESSORS_ONLN || name == _SC_NPROCESSORS_CONF
             ? cores
             : real<long(int)>("sysconf")(name);
}

int sched_getaffinity(pid_t /*process*/, std::size_t size, cpu_set_t* set) noexcept {
  CPU_ZERO_S(size, set);
  for (int core = 0; core < cores; ++core) CPU_SET_S(core, size, set);
  return 0;
}

int pthread_create(pthread_t* thread, const pthread_attr_t* attributes, void* (*start)(void*),
                   void* argument) noexcept {
  static std::atomic<int> asked = 0;
  const char* const limit = std::getenv("MOCK_THREADS");
  if (limit != nullptr && ++asked > std::atoi(limit)) return EAGAIN;
  std::fputs("thread\n", stderr);
  using Create = int(pthread_t*, const pthread_attr_t*, void* (*)(void*), void*);
  return real<Create>("pthread_create")(thread, attributes, start, argument);
}

std::FILE* fopen64(const char* path, const char* mode) {
  constexpr std::string_view own = "/proc/self";
  const char* const folder = std::getenv("MOCK_PROC");
  const auto open = real<std::FILE*(const char*, const char*)>("fopen64");
  if (folder == nullptr || !std::string_view(path).starts_with(own)) return open(path, mode);
  return open((std::string(folder) + (path + own.size())).c_str(), mode);
}
}
// NOLINTEND(readability-inconsistent-declaration-parameter-name)
