set(CGAL_DO_NOT_WARN_ABOUT_CMAKE_BUILD_TYPE TRUE)
set(CGAL_DATA_DIR .)
taut_require(benchmark libbenchmark-dev)
taut_require(CGAL libcgal-dev)
taut_require(absl libabsl-dev)
find_library(S2_LIBRARY s2 REQUIRED)

# The peers get this machine's best flags; Taut is built as users get it.
set(peer_flags -O3 -march=native)

set(TAUT_QHULL_SOURCE "" CACHE PATH "Qhull's source tree; without it, the installed library is used")
if(EXISTS "${TAUT_QHULL_SOURCE}/src/libqhull_r")
  enable_language(C)
  file(GLOB qhull_sources ${TAUT_QHULL_SOURCE}/src/libqhull_r/*.c)
  add_library(peer_qhull STATIC ${qhull_sources})
  target_include_directories(peer_qhull SYSTEM PUBLIC ${TAUT_QHULL_SOURCE}/src)
  target_compile_options(peer_qhull PRIVATE ${peer_flags} -ffp-contract=off -w)
else()
  taut_require(Qhull libqhull-dev)
  add_library(peer_qhull ALIAS Qhull::qhullstatic_r)
endif()

file(GLOB peer_sources CONFIGURE_DEPENDS peer_*.cpp)
add_library(taut_peers STATIC ${peer_sources})
target_compile_options(taut_peers PRIVATE ${peer_flags})
target_link_libraries(taut_peers PRIVATE taut::taut CGAL::CGAL peer_qhull ${S2_LIBRARY} absl::base)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
list(REMOVE_ITEM sources ${peer_sources} ${CMAKE_CURRENT_SOURCE_DIR}/steps.cpp)
add_executable(taut_bench ${sources} ${PROJECT_SOURCE_DIR}/tests/support/clouds.cpp
  ${PROJECT_SOURCE_DIR}/tests/support/places.cpp)
taut_configure(taut_bench)
target_include_directories(taut_bench PRIVATE ${PROJECT_SOURCE_DIR}/tests)
set_target_properties(taut_bench PROPERTIES
  OUTPUT_NAME taut-bench RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_link_libraries(taut_bench PRIVATE taut::taut taut_shapes taut_peers benchmark::benchmark)
taut_link(taut_bench PRIVATE fmt hwy)

add_executable(taut_steps steps.cpp)
taut_configure(taut_steps)
set_target_properties(taut_steps PROPERTIES
  OUTPUT_NAME taut-steps RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_link_libraries(taut_steps PRIVATE taut_counted taut_shapes benchmark::benchmark)
taut_link(taut_steps PRIVATE fmt)
