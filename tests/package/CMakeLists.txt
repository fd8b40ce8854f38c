# An outside project, which test_package.py builds in several ways.
cmake_minimum_required(VERSION 3.22)
project(consumer CXX)

if(TAUT_SOURCE)
  add_subdirectory(${TAUT_SOURCE} taut EXCLUDE_FROM_ALL)
elseif(COMPONENTS)
  find_package(taut 0.1 REQUIRED COMPONENTS ${COMPONENTS})
else()
  find_package(taut 0.1 REQUIRED)
endif()

# A shared library shows that Taut is position-independent.
add_library(plugin SHARED plugin.cpp)
if(TARGET taut::taut)
  target_link_libraries(plugin PRIVATE taut::taut)
  target_compile_definitions(plugin PRIVATE HAS_IO)
else()
  target_link_libraries(plugin PRIVATE taut::core)
endif()
add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE plugin)
