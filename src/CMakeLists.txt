taut_require(Boost libboost-dev 1.74 CONFIG)
taut_require(FastFloat libfast-float-dev)
taut_require(fmt libfmt-dev)
taut_require(hwy libhwy-dev 1.0.3)
taut_require(TBB libtbb-dev 2021)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(taut STATIC ${sources})
add_library(taut::taut ALIAS taut)
taut_configure(taut)
target_include_directories(taut
  PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>
  PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(taut PRIVATE
  fmt::fmt hwy::hwy TBB::tbb
  $<BUILD_INTERFACE:Boost::headers> $<BUILD_INTERFACE:FastFloat::fast_float>)
set_source_files_properties(base/version.cpp PROPERTIES
  COMPILE_DEFINITIONS TAUT_VERSION="${PROJECT_VERSION}")
