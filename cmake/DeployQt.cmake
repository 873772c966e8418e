# Windows and macOS have no Qt of their own, so Qt's tool copies it beside the installed programs.
# Neither branch has been tried.

get_target_property(qmake Qt6::qmake IMPORTED_LOCATION)
cmake_path(GET qmake PARENT_PATH qt_programs)
set(root "\$ENV{DESTDIR}\${CMAKE_INSTALL_PREFIX}")

if(WIN32)
    find_program(EDIP_DEPLOY_TOOL windeployqt HINTS ${qt_programs} REQUIRED)
    set(binaries "\"${root}/${programs}/edip.exe\"")
    if(EDIP_BUILD_STUDIO)
        # QScintilla needs parts of Qt that the window itself does not.
        string(APPEND binaries " \"${root}/${programs}/edip-studio.exe\" -printsupport")
    endif()
    if(TARGET edip-audio)
        string(APPEND binaries " -multimedia")
    endif()
    install(CODE "execute_process(COMMAND \"${EDIP_DEPLOY_TOOL}\" --translations de ${binaries}
                                  COMMAND_ERROR_IS_FATAL ANY)")

    # The tool knows only Qt. The other libraries are looked for where CMake found them.
    list(TRANSFORM CMAKE_PREFIX_PATH APPEND /bin OUTPUT_VARIABLE folders)
    list(TRANSFORM CMAKE_PREFIX_PATH APPEND /lib OUTPUT_VARIABLE more_folders)
    cmake_path(GET CMAKE_CXX_COMPILER PARENT_PATH compiler_folder)
    install(CODE "
        file(GLOB installed \"${root}/${programs}/*.exe\")
        file(GLOB loaded \"${root}/${modules}/*.dll\")
        file(GET_RUNTIME_DEPENDENCIES EXECUTABLES \${installed} MODULES \${loaded}
            RESOLVED_DEPENDENCIES_VAR libraries
            DIRECTORIES \"${folders};${more_folders};${qt_programs};${compiler_folder}\"
            PRE_EXCLUDE_REGEXES ^api-ms- ^ext-ms- POST_EXCLUDE_REGEXES [Ss]ystem32)
        file(INSTALL \${libraries} DESTINATION \"\${CMAKE_INSTALL_PREFIX}/${programs}\")")
    set(CPACK_GENERATOR ZIP)
elseif(EDIP_BUILD_STUDIO)
    find_program(EDIP_DEPLOY_TOOL macdeployqt HINTS ${qt_programs} REQUIRED)
    set_target_properties(edip edip-studio PROPERTIES INSTALL_RPATH @executable_path/../Frameworks)
    set(others "\"-executable=${root}/${programs}/edip\"")
    foreach(module IN LISTS module_targets)
        string(APPEND others " \"-executable=${root}/${modules}/${module}.so\"")
    endforeach()
    install(CODE "execute_process(COMMAND \"${EDIP_DEPLOY_TOOL}\" \"${root}/edip-studio.app\" ${others}
                                  COMMAND_ERROR_IS_FATAL ANY)")
    set(CPACK_GENERATOR DragNDrop)
endif()
