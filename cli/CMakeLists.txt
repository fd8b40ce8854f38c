taut_require(CLI11 libcli11-dev)
taut_require(fmt libfmt-dev)

# The tests and benchmarks draw the same shapes.
add_library(taut_shapes STATIC shapes.cpp)
taut_configure(taut_shapes)
target_include_directories(taut_shapes PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX /shapes.cpp$)
add_executable(taut_command ${sources})
taut_configure(taut_command)
set_target_properties(taut_command PROPERTIES
  OUTPUT_NAME taut RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_link_libraries(taut_command PRIVATE taut::taut taut_shapes CLI11::CLI11 fmt::fmt)
