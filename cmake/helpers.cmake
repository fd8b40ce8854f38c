# Finds a package that is never built from source, or says which Debian package provides it.
macro(taut_require name debian_package)
  find_package(${name} ${ARGN} QUIET)
  if(NOT ${name}_FOUND)
    message(FATAL_ERROR "Taut needs ${name}. On Debian or Ubuntu: apt-get install ${debian_package}")
  endif()
endmacro()

# Sets `result` to the source files in and below this folder, less those for another system.
function(taut_find_sources result)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.cpp)
  if(WIN32)
    list(FILTER sources EXCLUDE REGEX system/posix)
  else()
    list(FILTER sources EXCLUDE REGEX system/windows)
  endif()
  set(${result} ${sources} PARENT_SCOPE)
endfunction()

# The settings of every target. They follow any flags of an enclosing project, and so undo those
# that would void the error bounds.
function(taut_configure target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  set_target_properties(${target} PROPERTIES
    CXX_EXTENSIONS OFF CXX_SCAN_FOR_MODULES OFF POSITION_INDEPENDENT_CODE ON)
  if(WIN32)
    target_compile_definitions(${target} PRIVATE NOMINMAX=1)
  endif()
  if(MSVC)
    target_compile_options(${target} PRIVATE /fp:precise /permissive- /utf-8 /bigobj
      $<$<CXX_COMPILER_ID:Clang>:/clang:-ffp-contract=off>)
  else()
    target_compile_options(${target} PRIVATE
      -fno-fast-math -ffp-contract=off -fno-math-errno
      $<$<CXX_COMPILER_ID:GNU>:-fno-semantic-interposition>
      -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion -Wno-psabi
      $<$<BOOL:${TAUT_WARNINGS_AS_ERRORS}>:-Werror>)
  endif()
endfunction()

# Compiles the files of each folder as one, so that what they take from headers is compiled once. Files
# in one folder must therefore not give one name to two things. -DCMAKE_UNITY_BUILD=OFF undoes it.
function(taut_unite target)
  if(DEFINED CMAKE_UNITY_BUILD)
    return()
  endif()
  # GCC takes the united files for headers, where nameless namespaces would be a fault.
  target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  get_target_property(sources ${target} SOURCES)
  foreach(source ${sources})
    get_filename_component(folder ${source} DIRECTORY)
    string(MAKE_C_IDENTIFIER "in_${folder}" group)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
  endforeach()
endfunction()

# For a target of many files, each of which would otherwise parse these headers again.
function(taut_precompile target)
  target_precompile_headers(${target} PRIVATE
    <algorithm> <array> <atomic> <cmath> <functional> <memory> <optional> <span> <string> <thread>
    <vector> ${ARGN})
  # Else Clang refuses one that comes from ccache.
  target_compile_options(${target} PRIVATE
    "$<$<CXX_COMPILER_ID:Clang,AppleClang>:SHELL:-Xclang -fno-pch-timestamp>")
endfunction()

# taut_embed(<target> <folder> <file>...) lets the target include "<file>.inc", which lists its bytes.
function(taut_embed target folder)
  foreach(name ${ARGN})
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${folder}/${name})
    file(READ ${folder}/${name} bytes HEX)
    string(REGEX REPLACE "(..)" "'\\\\x\\1',\n" bytes "${bytes}")
    file(CONFIGURE OUTPUT embedded/${name}.inc CONTENT "${bytes}" @ONLY)
  endforeach()
  target_include_directories(${target} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/embedded)
endfunction()
