# What `cmake --install` and `cpack` put where.

include(GNUInstallDirs)
set(data ${CMAKE_INSTALL_DATADIR})

install(TARGETS edip)
install(FILES resources/man/edip.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(DIRECTORY resources/examples DESTINATION ${data}/edip-studio
    REGEX "\\.(EEP|DF|log)$" EXCLUDE)
install(FILES resources/syntax/kmc.xml DESTINATION ${data}/org.kde.syntax-highlighting/syntax)
install(FILES README.md LICENSE DESTINATION ${data}/doc/edip-studio)
install(DIRECTORY docs DESTINATION ${data}/doc/edip-studio)

# The stock typefaces and the icons are built in, so their licences go with them.
foreach(package fonts-dejavu-core fonts-inter fonts-liberation2 fonts-wqy-microhei
        fonts-material-design-icons-iconfont)
    install(FILES /usr/share/doc/${package}/copyright DESTINATION ${data}/doc/edip-studio
        RENAME ${package}.copyright OPTIONAL)
endforeach()

if(EDIP_BUILD_STUDIO)
    install(TARGETS edip-studio)
    install(FILES resources/man/edip-studio.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
    install(FILES resources/desktop/edip-studio.desktop DESTINATION ${data}/applications)
    install(FILES resources/desktop/edip-studio.xml DESTINATION ${data}/mime/packages)
    install(FILES resources/icons/edip-studio.png DESTINATION ${data}/icons/hicolor/128x128/apps)
endif()

if(TARGET edip-audio)
    install(TARGETS edip-audio DESTINATION lib/edip-studio)
endif()

if(EDIP_BUILD_STUDIO AND SyntaxHighlighting_BUNDLED)
    file(REAL_PATH ${SyntaxHighlighting_BUNDLED} library)
    cmake_path(GET SyntaxHighlighting_BUNDLED FILENAME name)
    install(FILES ${library} DESTINATION lib/edip-studio RENAME ${name})
    install(FILES ${SyntaxHighlighting_LICENCE} DESTINATION ${data}/doc/edip-studio
        RENAME KSyntaxHighlighting.copyright OPTIONAL)
    set_target_properties(edip-studio PROPERTIES INSTALL_RPATH $ORIGIN/../lib/edip-studio)
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME edip-studio)
set(CPACK_PACKAGE_CONTACT "The eDIP Studio project")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "IDE for eDIP serial displays")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "An editor, compiler, emulator and screen designer for the eDIP240-7 and the eDIPTFT32, 43 and 70.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION electronics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, fonts-dejavu-core, fonts-liberation2")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS
    "qt6-image-formats-plugins, qt6-translations-l10n, gstreamer1.0-plugins-good")
set(CPACK_STRIP_FILES ON)
include(CPack)
