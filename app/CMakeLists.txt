add_subdirectory(cli)
if(EDIP_BUILD_STUDIO)
    add_subdirectory(studio)
endif()
