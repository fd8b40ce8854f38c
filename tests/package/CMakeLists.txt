# An outside project, which test_package.py builds both ways.
cmake_minimum_required(VERSION 3.22)
project(consumer CXX)

if(TAUT_SOURCE)
  add_subdirectory(${TAUT_SOURCE} taut EXCLUDE_FROM_ALL)
else()
  find_package(taut 0.1 REQUIRED)
endif()

# A shared library shows that Taut is position-independent.
add_library(plugin SHARED plugin.cpp)
target_link_libraries(plugin PRIVATE taut::taut)
add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE plugin)
