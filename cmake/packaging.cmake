install(TARGETS sadic sadic-explorer)

# The library: the interface in app/library, with the core and its dependencies hidden behind it.
add_library(sadic_library SHARED)
sadic_sources(sadic_library app/library)
target_link_libraries(sadic_library PRIVATE sadic_core)
# Only the linkers of ELF systems can keep the core's symbols out of the library's interface this way.
include(CheckLinkerFlag)
check_linker_flag(CXX "LINKER:--exclude-libs,ALL" SADIC_LINKER_EXCLUDES_LIBS)
if(SADIC_LINKER_EXCLUDES_LIBS)
  target_link_options(sadic_library PRIVATE "LINKER:--exclude-libs,ALL")
endif()
target_compile_features(sadic_library INTERFACE cxx_std_17)
set_target_properties(sadic_library PROPERTIES
  OUTPUT_NAME sadic EXPORT_NAME core VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})

include(CMakePackageConfigHelpers)
set(package_folder "${CMAKE_INSTALL_LIBDIR}/cmake/Sadic")
write_basic_package_version_file(SadicConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(TARGETS sadic_library EXPORT Sadic INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(EXPORT Sadic NAMESPACE Sadic:: FILE SadicConfig.cmake DESTINATION "${package_folder}")
install(FILES "${PROJECT_BINARY_DIR}/SadicConfigVersion.cmake" DESTINATION "${package_folder}")
install(DIRECTORY app/library/sadic TYPE INCLUDE)

set(manual_pages "${PROJECT_BINARY_DIR}/man/sadic.1.gz" "${PROJECT_BINARY_DIR}/man/sadic-explorer.1.gz")
add_custom_command(OUTPUT ${manual_pages}
  COMMAND "${CMAKE_COMMAND}" "-DSADIC=$<TARGET_FILE:sadic>" "-DVERSION=${PROJECT_VERSION}"
    "-DFROM=${PROJECT_SOURCE_DIR}/resources/desktop" "-DTO=${PROJECT_BINARY_DIR}/man"
    -P "${CMAKE_CURRENT_LIST_DIR}/manual_pages.cmake"
  DEPENDS sadic cmake/manual_pages.cmake resources/desktop/sadic.1.in resources/desktop/sadic-explorer.1.in
  VERBATIM)
add_custom_target(manual_pages ALL DEPENDS ${manual_pages})
install(FILES ${manual_pages} DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")

set(data "${CMAKE_INSTALL_DATADIR}")
install(FILES resources/desktop/sadic-explorer.desktop DESTINATION "${data}/applications")
install(FILES resources/desktop/sadic.xml DESTINATION "${data}/mime/packages")
install(FILES resources/icons/sadic.svg DESTINATION "${data}/icons/hicolor/scalable/apps")
install(DIRECTORY resources/examples DESTINATION "${data}/sadic" OPTIONAL)
install(DIRECTORY docs DESTINATION "${data}/doc/sadic")
install(FILES README.md CITATION.cff DESTINATION "${data}/doc/sadic" OPTIONAL)
install(FILES LICENSE DESTINATION "${data}/doc/sadic" RENAME copyright)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME sadic)
set(CPACK_PACKAGE_CONTACT "The Sadic developers")
set(CPACK_PACKAGE_DESCRIPTION
  "Draw an automaton on infinite words, and see which Sturmian, Arnoux-Rauzy,
morphic and other S-adic words it accepts. This package has the window
(sadic-explorer), the command line (sadic) and the C++ library.")
set(CPACK_STRIP_FILES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
  OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS_POLICY ">=")
# What is run or loaded rather than linked: the layout, and a font with Greek and subscripts.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "graphviz, fonts-dejavu-core, qt6-svg-plugins | libqt6svg6 (<< 6.5)")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "shared-mime-info, hicolor-icon-theme")
include(CPack)
