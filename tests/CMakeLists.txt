option(TAUT_TEST_BOUNDS "Build the tests that count steps" ON)

include(GoogleTest)

file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp)
add_library(taut_test_support STATIC ${support_sources})
taut_configure(taut_test_support)
taut_unite(taut_test_support)
# It replaces operator new, for those programs that ask for it.
set_source_files_properties(support/allocations.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
taut_precompile(taut_test_support <gmpxx.h> <gtest/gtest.h>)
target_compile_options(taut_test_support PRIVATE -O1)
target_include_directories(taut_test_support PUBLIC
  ${CMAKE_CURRENT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/src ${PROJECT_SOURCE_DIR}/include)
taut_link(taut_test_support PUBLIC GTest GMPXX)
# cddlib is the oracle in any dimension. Without it, the tests that ask it are skipped.
if(NOT CMAKE_CROSSCOMPILING AND NOT TAUT_DEPENDENCIES STREQUAL source)
  find_library(CDD_LIBRARY cddgmp)
endif()
if(CDD_LIBRARY)
  set_source_files_properties(support/cdd.cpp PROPERTIES
    COMPILE_DEFINITIONS GMPRATIONAL SKIP_PRECOMPILE_HEADERS ON SKIP_UNITY_BUILD_INCLUSION ON)
  target_link_libraries(taut_test_support PUBLIC ${CDD_LIBRARY})
endif()
if(CMAKE_SYSTEM_NAME STREQUAL Linux)
  target_link_options(taut_test_support INTERFACE
    LINKER:--wrap=mmap,--wrap=munmap,--undefined=__wrap_mmap)
endif()

# Under MinGW, oneTBB by itself can hang when the last thread that used its workers ends.
if(MINGW)
  set(filter TEST_FILTER -*HostProgram*)
endif()

function(taut_add_tests target library pattern)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${pattern})
  add_executable(${target} main.cpp ${sources})
  taut_configure(${target})
  taut_unite(${target})
  taut_precompile(${target} <gmpxx.h> <gtest/gtest.h>)
  # Test code is mostly assertions, which are slow to optimise and gain nothing from it.
  target_compile_options(${target} PRIVATE -O1)
  target_link_libraries(${target} PRIVATE taut_test_support ${library})
  taut_link(${target} PRIVATE hwy)
  gtest_discover_tests(${target} NO_PRETTY_VALUES DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 120 ${filter}
    PROPERTIES TIMEOUT 600)
endfunction()

taut_add_tests(taut_tests taut::taut *_test.cpp)
taut_link(taut_tests PRIVATE TBB)
if(TAUT_TEST_BOUNDS)
  taut_add_tests(taut_bound_tests taut_counted *_bounds.cpp)
endif()

# The part of the suite that uses threads, for `make races`. ThreadSanitizer has its own operator new.
list(FILTER support_sources EXCLUDE REGEX allocations)
add_executable(taut_thread_tests EXCLUDE_FROM_ALL main.cpp ${support_sources}
  base/threads/workers_test.cpp hull/accumulator_test.cpp hull/tuned/path_test.cpp hull/interrupt_test.cpp
  shape/proximity/proximity_test.cpp general/threads_test.cpp delaunay/threads_test.cpp)
taut_configure(taut_thread_tests)
target_include_directories(taut_thread_tests PRIVATE . ${PROJECT_SOURCE_DIR}/src)
target_link_libraries(taut_thread_tests PRIVATE taut::taut $<$<BOOL:${CDD_LIBRARY}>:${CDD_LIBRARY}>)
taut_link(taut_thread_tests PRIVATE GTest GMPXX hwy TBB)

add_executable(taut_soak soak/soak.cpp)
taut_configure(taut_soak)
target_compile_options(taut_soak PRIVATE -O1)
target_link_libraries(taut_soak PRIVATE taut_test_support taut::taut)
taut_link(taut_soak PRIVATE fmt)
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
