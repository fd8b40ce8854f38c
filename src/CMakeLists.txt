find_package(Threads REQUIRED)

function(taut_add_library target)
  add_library(${target} STATIC ${ARGN})
  taut_configure(${target})
  taut_unite(${target})
  target_include_directories(${target}
    PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
           $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>
    PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
endfunction()

taut_find_sources(core_sources)
set(io_sources ${core_sources})
list(FILTER core_sources EXCLUDE REGEX "^(io|recording)/")
list(FILTER io_sources INCLUDE REGEX ^io/)
set_source_files_properties(base/version.cpp PROPERTIES
  COMPILE_DEFINITIONS TAUT_VERSION="${PROJECT_VERSION}")

# Highway includes each of these in itself, and GCC for ARM crashes on the SVE header after a precompiled one.
set_source_files_properties(cull/core.cpp cull/octagon.cpp spatial/few_points.cpp spatial/sketch.cpp
  hull/tuned/covered_points.cpp general/cull/radii.cpp general/exact/meeting.cpp general/filter/planes.cpp
  general/inclusion/scan.cpp PROPERTIES SKIP_PRECOMPILE_HEADERS ON SKIP_UNITY_BUILD_INCLUSION ON)

# In one large file, GCC inlines too little in the 2D and 3D hulls' hot loops.
set(hot_sources ${core_sources})
list(FILTER hot_sources INCLUDE REGEX "^(planar|spatial)/")
set_source_files_properties(${hot_sources} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

taut_add_library(taut_core ${core_sources})
# A copy that counts its steps, for the tests of the bounds.
taut_add_library(taut_counted EXCLUDE_FROM_ALL ${core_sources})
target_compile_definitions(taut_counted PUBLIC TAUT_COUNT_STEPS)
target_compile_options(taut_counted PRIVATE -O1)
target_include_directories(taut_counted INTERFACE ${CMAKE_CURRENT_SOURCE_DIR})
foreach(target taut_core taut_counted)
  taut_precompile(${target})
  taut_link(${target} PRIVATE hwy TBB)
  target_link_libraries(${target} PRIVATE Threads::Threads)
endforeach()
set_target_properties(taut_core PROPERTIES EXPORT_NAME core)
add_library(taut::core ALIAS taut_core)

if(NOT TAUT_BUILD_IO)
  return()
endif()

add_subdirectory(recording)
taut_add_library(taut_io ${io_sources})
target_sources(taut_io PRIVATE $<TARGET_OBJECTS:taut_recorded>)
taut_embed(taut_io io/explain page.html page.css planar.js changing.js spatial.js story.js figure.js
  player.js)
taut_precompile(taut_io <filesystem> <fmt/format.h>)
target_link_libraries(taut_io PUBLIC taut_core)
taut_link(taut_io PRIVATE fmt FastFloat simdjson pugixml Minizip ZLIB Zstd GeographicLib)
if(NOT WIN32)
  taut_require(Iconv libc6-dev)
  target_link_libraries(taut_io PRIVATE Iconv::Iconv)
  set_property(TARGET taut_io APPEND PROPERTY TAUT_SYSTEM Iconv)
endif()
set_target_properties(taut_io PROPERTIES EXPORT_NAME io)
add_library(taut::io ALIAS taut_io)

# The header makes it a target that can be built by name.
add_library(taut INTERFACE ${PROJECT_SOURCE_DIR}/include/taut/taut.hpp)
target_link_libraries(taut INTERFACE taut_io taut_core)
add_dependencies(taut taut_io)
add_library(taut::taut ALIAS taut)

option(TAUT_FUZZ "Let libFuzzer see the coverage of the readers" OFF)
if(TAUT_FUZZ)
  target_compile_options(taut_io PRIVATE -fsanitize=fuzzer-no-link)
endif()
