# What `cmake --install` and `cpack` put where.

include(GNUInstallDirs)
set(data ${CMAKE_INSTALL_DATADIR})
set(doc ${data}/doc/edip-studio)

# On macOS the command line goes into the window's bundle too, and shares its Qt.
set(programs ${CMAKE_INSTALL_BINDIR})
if(APPLE AND EDIP_BUILD_STUDIO)
    set(programs edip-studio.app/Contents/MacOS)
endif()

install(TARGETS edip DESTINATION ${programs})
install(DIRECTORY resources/examples DESTINATION ${data}/edip-studio
    REGEX "\\.(EEP|DF|log)$" EXCLUDE)
install(FILES resources/syntax/kmc.xml DESTINATION ${data}/org.kde.syntax-highlighting/syntax)
install(FILES README.md LICENSE DESTINATION ${doc})
install(DIRECTORY docs DESTINATION ${doc})

foreach(licence IN LISTS EDIP_FONT_LICENCES)
    string(REGEX REPLACE ".*/([^/]*)/([^/]*)$" "\\1.\\2" name ${licence})
    install(FILES ${licence} DESTINATION ${doc} RENAME ${name})
endforeach()

if(EDIP_BUILD_STUDIO)
    install(TARGETS edip-studio BUNDLE DESTINATION .)
endif()
get_property(module_targets GLOBAL PROPERTY EDIP_MODULES)
cmake_path(SET modules NORMALIZE ${programs}/../lib/edip-studio)
if(module_targets)
    install(TARGETS ${module_targets} DESTINATION ${modules})
endif()

set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_PACKAGE_NAME edip-studio)
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "IDE for eDIP serial displays")
if(WIN32 OR APPLE)
    include(DeployQt)
else()
    include(DebianPackage)
endif()
include(CPack)
