# The tests and benchmarks draw the same shapes.
add_library(taut_shapes STATIC shapes.cpp)
taut_configure(taut_shapes)
target_include_directories(taut_shapes PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})

taut_find_sources(sources)
list(REMOVE_ITEM sources shapes.cpp)
add_executable(taut_command ${sources})
taut_configure(taut_command)
taut_unite(taut_command)
taut_precompile(taut_command <filesystem> <fmt/format.h>)
set_target_properties(taut_command PROPERTIES
  OUTPUT_NAME taut RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_link_libraries(taut_command PRIVATE taut::taut taut_shapes)
taut_link(taut_command PRIVATE CLI11 FastFloat fmt)

# CLI11 is slow to optimise, and only reads the arguments.
set_source_files_properties(main.cpp PROPERTIES
  COMPILE_OPTIONS -O1 SKIP_PRECOMPILE_HEADERS ON SKIP_UNITY_BUILD_INCLUSION ON)
