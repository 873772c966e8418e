# The stock library: resources/library, and what make-library renders, as a Qt resource.

add_executable(make-library Bitmaps.cpp Fonts.cpp Library.h main.cpp)
target_include_directories(make-library PRIVATE ${CMAKE_CURRENT_SOURCE_DIR}/..)
target_link_libraries(make-library PRIVATE edip_formats)
set_target_properties(make-library PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})

file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/library/*)
add_custom_command(
    OUTPUT qrc_library.cpp
    COMMAND make-library ${PROJECT_SOURCE_DIR}/resources files
    COMMAND Qt6::rcc --name library --no-zstd --output qrc_library.cpp files/library.qrc
    DEPENDS make-library ${sources}
    COMMENT "Making the stock library")

# The typefaces come from the system's packages, and are built in so that a project that names one
# gives the same bytes on every computer.
set(EDIP_FONT_FOLDERS /usr/share/fonts /usr/local/share/fonts CACHE STRING "Where the stock typefaces are")
set(entries)
foreach(name Inter-Regular.otf Inter-SemiBold.otf
        DejaVuSans.ttf DejaVuSans-Bold.ttf DejaVuSansMono.ttf DejaVuSansMono-Bold.ttf
        LiberationSans-Regular.ttf LiberationSans-Bold.ttf LiberationSerif-Regular.ttf
        wqy-microhei.ttc)
    list(TRANSFORM EDIP_FONT_FOLDERS APPEND /${name} OUTPUT_VARIABLE patterns)
    file(GLOB_RECURSE found ${patterns})
    if(NOT found)
        message(FATAL_ERROR "The typeface ${name} is not in EDIP_FONT_FOLDERS; scripts/setup installs it")
    endif()
    list(GET found -1 path)
    string(APPEND entries "<file alias=\"${name}\">${path}</file>\n")
endforeach()
file(CONFIGURE OUTPUT typefaces.qrc
    CONTENT "<RCC><qresource prefix=\"/library/Typefaces\">\n${entries}</qresource></RCC>\n")
qt_add_big_resources(typefaces ${CMAKE_CURRENT_BINARY_DIR}/typefaces.qrc OPTIONS --no-compress)

add_library(edip_stock STATIC ${CMAKE_CURRENT_BINARY_DIR}/qrc_library.cpp ${typefaces})
target_link_libraries(edip_stock PRIVATE Qt6::Core)
