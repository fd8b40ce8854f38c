taut_require(GTest libgtest-dev)
taut_require(hwy libhwy-dev)
find_library(gmp_library gmp REQUIRED)
find_library(gmpxx_library gmpxx REQUIRED)
include(GoogleTest)

file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp)
add_library(taut_test_support STATIC ${support_sources})
taut_configure(taut_test_support)
target_include_directories(taut_test_support PUBLIC
  ${CMAKE_CURRENT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/src ${PROJECT_SOURCE_DIR}/include)
target_link_libraries(taut_test_support PUBLIC GTest::gtest ${gmpxx_library} ${gmp_library})

file(GLOB test_sources CONFIGURE_DEPENDS */*_test.cpp)
add_executable(taut_tests ${test_sources})
taut_configure(taut_tests)
# Test code is mostly assertions, which are slow to optimise and gain nothing from it.
target_compile_options(taut_tests PRIVATE -O1)
target_link_libraries(taut_tests PRIVATE taut_test_support taut::taut GTest::gtest_main hwy::hwy)
gtest_discover_tests(taut_tests NO_PRETTY_VALUES DISCOVERY_MODE PRE_TEST PROPERTIES TIMEOUT 600)
