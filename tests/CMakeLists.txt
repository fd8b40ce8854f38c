option(TAUT_TEST_BOUNDS "Build the tests that count steps" ON)

taut_require(GTest libgtest-dev)
taut_require(fmt libfmt-dev)
taut_require(hwy libhwy-dev)
taut_require(TBB libtbb-dev)
find_library(gmp_library gmp REQUIRED)
find_library(gmpxx_library gmpxx REQUIRED)
include(GoogleTest)

file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp)
add_library(taut_test_support STATIC ${support_sources})
taut_configure(taut_test_support)
target_compile_options(taut_test_support PRIVATE -O1)
target_include_directories(taut_test_support PUBLIC
  ${CMAKE_CURRENT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/src ${PROJECT_SOURCE_DIR}/include)
target_link_libraries(taut_test_support PUBLIC GTest::gtest ${gmpxx_library} ${gmp_library})
target_link_options(taut_test_support INTERFACE
  LINKER:--wrap=mmap,--wrap=munmap,--undefined=__wrap_mmap)

function(taut_add_tests target library pattern)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${pattern})
  add_executable(${target} ${sources})
  taut_configure(${target})
  # Test code is mostly assertions, which are slow to optimise and gain nothing from it.
  target_compile_options(${target} PRIVATE -O1)
  target_link_libraries(${target} PRIVATE taut_test_support ${library} GTest::gtest_main hwy::hwy)
  gtest_discover_tests(${target} NO_PRETTY_VALUES DISCOVERY_MODE PRE_TEST PROPERTIES TIMEOUT 600)
endfunction()

taut_add_tests(taut_tests taut::taut *_test.cpp)
target_link_libraries(taut_tests PRIVATE TBB::tbb)
if(TAUT_TEST_BOUNDS)
  taut_add_tests(taut_bound_tests taut_counted *_bounds.cpp)
endif()

# The part of the suite that uses threads, for `make races`. ThreadSanitizer has its own operator new.
list(FILTER support_sources EXCLUDE REGEX allocations)
add_executable(taut_thread_tests EXCLUDE_FROM_ALL ${support_sources}
  base/threads/workers_test.cpp hull/accumulator_test.cpp hull/tuned/path_test.cpp hull/interrupt_test.cpp
  shape/proximity/proximity_test.cpp)
taut_configure(taut_thread_tests)
target_include_directories(taut_thread_tests PRIVATE . ${PROJECT_SOURCE_DIR}/src)
target_link_libraries(taut_thread_tests PRIVATE
  taut::taut GTest::gtest_main hwy::hwy TBB::tbb ${gmpxx_library} ${gmp_library})

add_executable(taut_soak soak/soak.cpp)
taut_configure(taut_soak)
target_compile_options(taut_soak PRIVATE -O1)
target_link_libraries(taut_soak PRIVATE taut_test_support taut::taut fmt::fmt)
add_test(NAME Soak.BriefRun COMMAND taut_soak 20000)

if(CMAKE_SYSTEM_NAME STREQUAL Linux)
  add_library(mock_machine MODULE limits/mock_machine.cpp)
  taut_configure(mock_machine)
  target_link_libraries(mock_machine PRIVATE ${CMAKE_DL_LIBS})
endif()

add_executable(read_prefixes io/read_prefixes.cpp)
taut_configure(read_prefixes)
target_link_libraries(read_prefixes PRIVATE taut::taut)

if(CMAKE_CXX_COMPILER_ID STREQUAL Clang)
  add_executable(reader_fuzz EXCLUDE_FROM_ALL fuzz/reader_fuzz.cpp)
  taut_configure(reader_fuzz)
  target_link_options(reader_fuzz PRIVATE -fsanitize=fuzzer)
  target_link_libraries(reader_fuzz PRIVATE taut::taut)
endif()
