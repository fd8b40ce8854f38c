# How each pinned library is built, statically. Their own CMake files are not run: those would add
# options, targets and installed files to an enclosing project, and CMake 4 refuses some of them.

function(taut_bundle_headers target headers)
  add_library(${target} INTERFACE)
  target_include_directories(${target} SYSTEM INTERFACE ${headers})
endfunction()

# taut_bundle(<target> <headers> <pattern of sources>...)
function(taut_bundle target headers)
  file(GLOB sources ${ARGN})
  add_library(${target} STATIC ${sources})
  target_include_directories(${target} SYSTEM PUBLIC $<BUILD_INTERFACE:${headers}>)
  target_compile_features(${target} PRIVATE cxx_std_17)
  set_target_properties(${target} PROPERTIES CXX_SCAN_FOR_MODULES OFF POSITION_INDEPENDENT_CODE ON)
  if(MSVC)
    target_compile_options(${target} PRIVATE /w /utf-8)
  else()
    target_compile_options(${target} PRIVATE -w -fno-fast-math)
  endif()
endfunction()

function(taut_build_hwy target folder)
  taut_bundle(${target} ${folder}
    ${folder}/hwy/abort.cc ${folder}/hwy/per_target.cc ${folder}/hwy/targets.cc)
  target_compile_definitions(${target} PUBLIC HWY_STATIC_DEFINE)
endfunction()

function(taut_build_TBB target folder)
  taut_bundle(${target} ${folder}/include ${folder}/src/tbb/*.cpp)
  target_compile_definitions(${target}
    PUBLIC __TBB_NO_IMPLICIT_LINKAGE=1
    PRIVATE __TBB_BUILD __TBB_DYNAMIC_LOAD_ENABLED=0 __TBB_SOURCE_DIRECTLY_INCLUDED=1
            $<$<PLATFORM_ID:Darwin>:_XOPEN_SOURCE> $<$<PLATFORM_ID:Windows>:NOMINMAX>)
  target_link_libraries(${target} PRIVATE ${CMAKE_DL_LIBS})
  if(NOT MSVC)
    target_compile_options(${target} PRIVATE
      -fwrapv -fno-delete-null-pointer-checks $<$<CXX_COMPILER_ID:GNU>:-flifetime-dse=1>)
    include(CheckCXXSourceCompiles)
    set(CMAKE_REQUIRED_QUIET ON)
    check_cxx_source_compiles("int main() { return __x86_64__; }" TAUT_IS_X86)
    if(TAUT_IS_X86)
      target_compile_options(${target} PRIVATE -mrtm -mwaitpkg)
    endif()
  endif()
endfunction()

function(taut_build_fmt target folder)
  taut_bundle(${target} ${folder}/include ${folder}/src/format.cc)
endfunction()

function(taut_build_FastFloat target folder)
  taut_bundle_headers(${target} ${folder}/include)
endfunction()

function(taut_build_simdjson target folder)
  taut_bundle(${target} ${folder}/singleheader ${folder}/singleheader/simdjson.cpp)
endfunction()

function(taut_build_pugixml target folder)
  taut_bundle(${target} ${folder}/src ${folder}/src/pugixml.cpp)
endfunction()

function(taut_build_ZLIB target folder)
  taut_bundle(${target} ${folder}
    ${folder}/adler32.c ${folder}/crc32.c ${folder}/inf*.c ${folder}/zutil.c)
  # Else zlib 1.2 takes macOS for the classic Mac OS, and defines fdopen away before <stdio.h>.
  target_compile_definitions(${target} PRIVATE $<$<PLATFORM_ID:Darwin>:fdopen=fdopen>)
endfunction()

# Taut gives it its own calls to read with, so it needs none of the system's 64-bit ones.
function(taut_build_Minizip target folder)
  taut_bundle(${target} ${folder}/contrib
    ${folder}/contrib/minizip/ioapi.c ${folder}/contrib/minizip/unzip.c)
  target_compile_definitions(${target} PRIVATE USE_FILE32API)
  taut_link(${target} PRIVATE ZLIB)
endfunction()

function(taut_build_Zstd target folder)
  taut_bundle(${target} ${folder}/lib ${folder}/lib/common/*.c ${folder}/lib/decompress/*.c)
  target_compile_definitions(${target} PRIVATE ZSTD_DISABLE_ASM)
endfunction()

# Only what the area of a polygon needs.
function(taut_build_GeographicLib target folder)
  set(GEOGRAPHICLIB_PRECISION 2) # doubles
  set(GEOGRAPHICLIB_LIB_TYPE_VAL 0) # static
  set(header ${folder}/include/GeographicLib/Config.h)
  configure_file(${header}.in ${header} @ONLY)
  set(sources Accumulator DST Ellipsoid EllipticFunction Geodesic* Math PolygonArea Rhumb
    AlbersEqualArea TransverseMercator)
  list(TRANSFORM sources REPLACE .+ ${folder}/src/\\0.cpp)
  taut_bundle(${target} ${folder}/include ${sources})
endfunction()

function(taut_build_CLI11 target folder)
  taut_bundle_headers(${target} ${folder}/include)
endfunction()

function(taut_build_GTest target folder)
  taut_bundle(${target} ${folder}/googletest/include ${folder}/googletest/src/gtest-all.cc)
  target_include_directories(${target} PRIVATE ${folder}/googletest)
endfunction()

# GMP works out its tables as it builds, so it runs its own script. It looks for m4, but without
# assembly never uses it.
function(taut_build_GMPXX target folder)
  # Debian's archive lacks the manual, which the script looks for.
  if(NOT EXISTS ${folder}/doc)
    file(WRITE ${folder}/doc/Makefile.in "")
  endif()
  set(host "")
  if(CMAKE_CROSSCOMPILING)
    execute_process(COMMAND ${CMAKE_CXX_COMPILER} -dumpmachine
                    OUTPUT_VARIABLE machine OUTPUT_STRIP_TRAILING_WHITESPACE)
    set(host --host=${machine})
  endif()
  cmake_host_system_information(RESULT cores QUERY NUMBER_OF_LOGICAL_CORES)
  cmake_path(GET folder FILENAME name) # the script takes no path with a space
  set(built ${folder}-build)
  set(libraries ${built}/.libs/libgmpxx.a ${built}/.libs/libgmp.a)
  include(ExternalProject)
  ExternalProject_Add(${target}_build
    SOURCE_DIR ${folder} BINARY_DIR ${built} BUILD_BYPRODUCTS ${libraries}
    CONFIGURE_COMMAND sh ../${name}/configure --enable-cxx --disable-shared --disable-assembly
      --with-pic ${host}
      "CFLAGS=-O2 -std=gnu17" CXX=${CMAKE_CXX_COMPILER} M4=true
    BUILD_COMMAND make -j ${cores} "SUBDIRS=mpn mpz mpq mpf printf scanf rand cxx"
    INSTALL_COMMAND ""
    LOG_CONFIGURE ON LOG_BUILD ON LOG_OUTPUT_ON_FAILURE ON)
  taut_bundle_headers(${target} "${built};${folder}")
  target_link_libraries(${target} INTERFACE ${libraries})
  add_dependencies(${target} ${target}_build)
endfunction()
