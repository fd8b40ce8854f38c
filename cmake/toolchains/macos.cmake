# Zig holds Clang and the headers of macOS. ZIG is the path of its program.
set(CMAKE_SYSTEM_NAME Darwin)
set(CMAKE_SYSTEM_PROCESSOR arm64)
set(CMAKE_C_COMPILER $ENV{ZIG} cc -target aarch64-macos.13.3)
set(CMAKE_CXX_COMPILER $ENV{ZIG} c++ -target aarch64-macos.13.3)
foreach(language C CXX)
  set(CMAKE_${language}_ARCHIVE_CREATE "$ENV{ZIG} ar qcs <TARGET> <OBJECTS>")
  set(CMAKE_${language}_ARCHIVE_FINISH "")
endforeach()
set(CMAKE_INSTALL_NAME_TOOL true)

# Zig describes no library but libSystem to the linker.
file(CONFIGURE OUTPUT ${CMAKE_BINARY_DIR}/libiconv.tbd CONTENT [[
--- !tapi-tbd
tbd-version: 4
targets: [ arm64-macos ]
install-name: '/usr/lib/libiconv.2.dylib'
exports:
  - targets: [ arm64-macos ]
    symbols: [ _iconv, _iconv_close, _iconv_open ]
...
]])
set(Iconv_LIBRARY ${CMAKE_BINARY_DIR}/libiconv.tbd CACHE FILEPATH "")
get_filename_component(zig_folder "$ENV{ZIG}" DIRECTORY)
set(Iconv_INCLUDE_DIR ${zig_folder}/lib/libc/include/any-macos-any CACHE PATH "")
