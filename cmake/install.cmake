include(CMakePackageConfigHelpers)

set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/taut)
install(TARGETS taut EXPORT taut-targets)
install(DIRECTORY include/taut TYPE INCLUDE)
install(EXPORT taut-targets NAMESPACE taut:: DESTINATION ${package_dir})
write_basic_package_version_file(taut-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/taut-config.cmake ${PROJECT_BINARY_DIR}/taut-config-version.cmake
        DESTINATION ${package_dir})
install(FILES LICENSE TYPE DOC)
if(TAUT_BUILD_COMMAND)
  install(TARGETS taut_command)
endif()
