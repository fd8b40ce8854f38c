# GeographicLib, whose CMake package Debian leaves out.
find_path(GeographicLib_INCLUDE_DIR GeographicLib/PolygonArea.hpp)
find_library(GeographicLib_LIBRARY NAMES GeographicLib Geographic)
include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(GeographicLib
  REQUIRED_VARS GeographicLib_LIBRARY GeographicLib_INCLUDE_DIR)
if(GeographicLib_FOUND AND NOT TARGET GeographicLib::GeographicLib)
  add_library(GeographicLib::GeographicLib INTERFACE IMPORTED)
  target_include_directories(GeographicLib::GeographicLib INTERFACE ${GeographicLib_INCLUDE_DIR})
  target_link_libraries(GeographicLib::GeographicLib INTERFACE ${GeographicLib_LIBRARY})
endif()
