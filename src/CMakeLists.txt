taut_require(Boost libboost-dev 1.74 CONFIG)
taut_require(FastFloat libfast-float-dev)
taut_require(fmt libfmt-dev)
taut_require(hwy libhwy-dev 1.0.3)
taut_require(pugixml libpugixml-dev)
taut_require(simdjson libsimdjson-dev)
taut_require(Iconv libc6-dev)
taut_require(TBB libtbb-dev 2021.5)

function(taut_add_library target)
  add_library(${target} STATIC ${ARGN})
  taut_configure(${target})
  target_include_directories(${target}
    PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
           $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>
    PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
  target_link_libraries(${target} PRIVATE
    fmt::fmt hwy::hwy TBB::tbb
    $<BUILD_INTERFACE:Boost::headers> $<BUILD_INTERFACE:FastFloat::fast_float>)
endfunction()

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
taut_add_library(taut ${sources})
add_library(taut::taut ALIAS taut)
target_link_libraries(taut PRIVATE Iconv::Iconv pugixml::pugixml simdjson::simdjson)

option(TAUT_FUZZ "Let libFuzzer see the coverage of the readers" OFF)
if(TAUT_FUZZ)
  file(GLOB_RECURSE io_sources io/*.cpp)
  set_source_files_properties(${io_sources} PROPERTIES COMPILE_OPTIONS -fsanitize=fuzzer-no-link)
endif()

# A copy of the geometry that counts its steps, for the tests of the bounds.
list(FILTER sources EXCLUDE REGEX /src/io/)
taut_add_library(taut_counted EXCLUDE_FROM_ALL ${sources})
target_compile_definitions(taut_counted PUBLIC TAUT_COUNT_STEPS)
target_compile_options(taut_counted PRIVATE -O1)
target_include_directories(taut_counted INTERFACE ${CMAKE_CURRENT_SOURCE_DIR})

set_source_files_properties(base/version.cpp PROPERTIES
  COMPILE_DEFINITIONS TAUT_VERSION="${PROJECT_VERSION}")
