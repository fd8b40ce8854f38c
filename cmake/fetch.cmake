# Gets the source of a library. An archive is known by its checksum alone, wherever it came from.

set(TAUT_ARCHIVES "$ENV{TAUT_ARCHIVES}" CACHE PATH
  "A folder that holds the libraries' source archives; with it, nothing is downloaded")
if(TAUT_ARCHIVES)
  cmake_path(ABSOLUTE_PATH TAUT_ARCHIVES BASE_DIRECTORY "${CMAKE_SOURCE_DIR}")
endif()

# Sets `result` to the archive in `folder` that comes first among the library's, or to nothing.
function(taut_find_archive name folder result)
  file(GLOB files LIST_DIRECTORIES false "${folder}/*")
  set(sums "")
  foreach(file IN LISTS files)
    file(SHA256 "${file}" sum)
    list(APPEND sums ${sum})
  endforeach()
  set(${result} "" PARENT_SCOPE)
  foreach(sum IN LISTS taut_${name}_SHA256)
    list(FIND sums ${sum} position)
    if(position GREATER_EQUAL 0)
      list(GET files ${position} file)
      set(${result} "${file}" PARENT_SCOPE)
      return()
    endif()
  endforeach()
endfunction()

# On Debian, through apt as it is set up, which also works behind a mirror; else from the library.
function(taut_download name folder result)
  file(MAKE_DIRECTORY "${folder}")
  taut_find_archive(${name} "${folder}" archive)
  cmake_host_system_information(RESULT distribution QUERY DISTRIB_ID)
  if(NOT archive AND distribution STREQUAL "debian")
    execute_process(
      COMMAND bash "${PROJECT_SOURCE_DIR}/scripts/fetch-debian-source.sh" "${folder}"
              ${taut_${name}_SOURCE}
      OUTPUT_QUIET ERROR_VARIABLE said ERROR_STRIP_TRAILING_WHITESPACE)
    taut_find_archive(${name} "${folder}" archive)
    if(NOT archive)
      message(NOTICE "apt has no pinned source of ${name}, so its own release is tried. ${said}")
    endif()
  endif()
  if(NOT archive)
    cmake_path(GET taut_${name}_URL FILENAME file)
    file(DOWNLOAD ${taut_${name}_URL} "${folder}/${name}-${file}"
         STATUS status TLS_VERIFY ON INACTIVITY_TIMEOUT 60)
    taut_find_archive(${name} "${folder}" archive)
    list(POP_FRONT status code fault)
    if(code EQUAL 0)
      set(fault "what came has another checksum")
    endif()
    if(NOT archive)
      message(FATAL_ERROR "Cannot get ${name} from ${taut_${name}_URL}: ${fault}. Install it (on "
        "Debian or Ubuntu: ${taut_${name}_PACKAGE}), or put that file in a folder and set "
        "TAUT_ARCHIVES to it.")
    endif()
  endif()
  set(${result} "${archive}" PARENT_SCOPE)
endfunction()

# Sets `result` to the folder of the unpacked source.
function(taut_fetch name result)
  set(home "${PROJECT_BINARY_DIR}/dependencies")
  if("${home}${TAUT_ARCHIVES}" MATCHES "[][*?]")
    message(FATAL_ERROR "CMake cannot look for sources under ${home} ${TAUT_ARCHIVES}; choose "
      "folders with no [, ], * or ? in their paths.")
  endif()
  if(TAUT_ARCHIVES)
    taut_find_archive(${name} "${TAUT_ARCHIVES}" archive)
    if(NOT archive)
      list(GET taut_${name}_SHA256 0 sum)
      message(FATAL_ERROR "${TAUT_ARCHIVES} holds no archive of ${name} with a pinned checksum. "
        "Put ${taut_${name}_URL} there; its SHA-256 is ${sum}.")
    endif()
  else()
    taut_download(${name} "${home}/archives" archive)
  endif()

  file(SHA256 "${archive}" sum)
  string(SUBSTRING ${sum} 0 8 sum)
  set(folder "${home}/${name}-${sum}")
  if(NOT EXISTS "${folder}")
    # It gets its name only once it is whole.
    file(REMOVE_RECURSE "${home}/unpacking")
    file(ARCHIVE_EXTRACT INPUT "${archive}" DESTINATION "${home}/unpacking")
    file(GLOB top "${home}/unpacking/*")
    if(NOT IS_DIRECTORY "${top}") # an empty name would move the current folder
      message(FATAL_ERROR "${archive} did not unpack to one folder in ${home}/unpacking.")
    endif()
    file(RENAME "${top}" "${folder}")
  endif()
  cmake_path(GET archive FILENAME file)
  message(STATUS "Taut builds ${name} from ${file}")
  set_property(GLOBAL PROPERTY taut_${name}_folder "${folder}")
  set(${result} "${folder}" PARENT_SCOPE)
endfunction()
