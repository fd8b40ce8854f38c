# Finds a package, or says which Debian package provides it.
macro(taut_require name debian_package)
  find_package(${name} ${ARGN} QUIET)
  if(NOT ${name}_FOUND)
    message(FATAL_ERROR "Taut needs ${name}. On Debian or Ubuntu: apt-get install ${debian_package}")
  endif()
endmacro()

# The settings of every target. They follow any flags of an enclosing project, and so undo those
# that would void the error bounds.
function(taut_configure target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  set_target_properties(${target} PROPERTIES CXX_EXTENSIONS OFF POSITION_INDEPENDENT_CODE ON)
  target_compile_options(${target} PRIVATE
    -fno-fast-math -ffp-contract=off -fno-math-errno
    $<$<CXX_COMPILER_ID:GNU>:-fno-semantic-interposition>
    -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion
    $<$<BOOL:${TAUT_WARNINGS_AS_ERRORS}>:-Werror>)
endfunction()
