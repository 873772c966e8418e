# What only Linux installs, and the Debian package.

set(EDIP_MAINTAINER "eDIP Studio project <nobody@example.org>" CACHE STRING
    "Who answers for the package. Debian wants an address, and the project has none.")

find_program(GZIP_PROGRAM gzip REQUIRED)

function(install_compressed file destination)
    cmake_path(GET file FILENAME name)
    set(compressed ${PROJECT_BINARY_DIR}/package/${name}.gz)
    install(CODE "execute_process(COMMAND \"${GZIP_PROGRAM}\" -9 --no-name INPUT_FILE \"${file}\"
                                  OUTPUT_FILE \"${compressed}\" COMMAND_ERROR_IS_FATAL ANY)")
    install(FILES ${compressed} DESTINATION ${destination})
endfunction()

set(resources ${PROJECT_SOURCE_DIR}/resources)
string(TIMESTAMP date "%a, %d %b %Y %H:%M:%S +0000" UTC) # SOURCE_DATE_EPOCH overrides the clock.
configure_file(${resources}/package/changelog.in package/changelog @ONLY)
install_compressed(${PROJECT_BINARY_DIR}/package/changelog ${doc})
install(FILES ${resources}/package/copyright DESTINATION ${doc})
install_compressed(${resources}/man/edip.1 ${CMAKE_INSTALL_MANDIR}/man1)

if(EDIP_BUILD_STUDIO)
    install_compressed(${resources}/man/edip-studio.1 ${CMAKE_INSTALL_MANDIR}/man1)
    install(FILES ${resources}/desktop/edip-studio.desktop DESTINATION ${data}/applications)
    install(FILES ${resources}/desktop/edip-studio.xml DESTINATION ${data}/mime/packages)
    install(FILES ${resources}/icons/edip-studio.png DESTINATION ${data}/icons/hicolor/128x128/apps)
endif()

# They may call nothing in libc, but Debian wants each library to name the one that it was built for.
foreach(module IN LISTS module_targets)
    target_link_options(${module} PRIVATE LINKER:--push-state,--no-as-needed,-lc,--pop-state)
endforeach()

if(EDIP_BUILD_STUDIO AND SyntaxHighlighting_BUNDLED)
    file(REAL_PATH ${SyntaxHighlighting_BUNDLED} library)
    cmake_path(GET SyntaxHighlighting_BUNDLED FILENAME name)
    install(FILES ${library} DESTINATION ${modules} RENAME ${name})
    install(FILES ${SyntaxHighlighting_LICENCE} DESTINATION ${doc}
        RENAME KSyntaxHighlighting.copyright OPTIONAL)
    set_target_properties(edip-syntax PROPERTIES INSTALL_RPATH $ORIGIN)
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT ${EDIP_MAINTAINER})
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "An editor, compiler, emulator and screen designer for the eDIP240-7 and the\neDIPTFT32, 43 and 70.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION electronics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)

# Beyond the linked libraries: TIFF and WebP, German in Qt's dialogs, and fonts for WinFont lines.
set(CPACK_DEBIAN_PACKAGE_DEPENDS
    "qt6-qpa-plugins, qt6-image-formats-plugins, qt6-translations-l10n, fonts-dejavu-core, fonts-liberation2")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "libqscintilla2-qt6-l10n, gstreamer1.0-plugins-good, xdg-utils")
set(CPACK_STRIP_FILES ON)
