# A second copy of the algorithms that `taut explain` shows, in which their events are recorded. Its
# namespace has another name, so that both copies can be in one program.
set(patterns
  recording/*.cpp base/checks/*.cpp exact/*.cpp search/*.cpp spatial/mesh/*.cpp
  dynamic/changing_hull.cpp dynamic/parts/*.cpp dynamic/stacks/*.cpp
  dynamic/paths/path_hull.cpp dynamic/paths/path_merge.cpp)
foreach(name brute_force chan divide_and_conquer gift_wrapping graham halves incremental
             kirkpatrick_seidel melkman monotone_chain preparata_hong quickhull)
  list(APPEND patterns planar/${name}.cpp)
endforeach()
foreach(name gift_wrapping incremental preparata_hong wrapper)
  list(APPEND patterns spatial/${name}.cpp)
endforeach()
list(TRANSFORM patterns PREPEND ${PROJECT_SOURCE_DIR}/src/)
file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${patterns})

if(WIN32)
  list(APPEND sources ../system/windows.cpp)
else()
  list(APPEND sources ../system/posix.cpp)
endif()

add_library(taut_recorded OBJECT ${sources})
taut_configure(taut_recorded)
taut_unite(taut_recorded)
taut_precompile(taut_recorded)
target_include_directories(taut_recorded PRIVATE ${PROJECT_SOURCE_DIR}/include ${PROJECT_SOURCE_DIR}/src)
target_compile_definitions(taut_recorded PRIVATE TAUT_RECORD taut=taut_recorded)
target_compile_options(taut_recorded PRIVATE -O1)
