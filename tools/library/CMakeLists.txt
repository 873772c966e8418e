# The stock library: resources/library, and what make-library renders, as a Qt resource.

add_executable(make-library Bitmaps.cpp Colouring.cpp Fonts.cpp Library.h Segments.cpp main.cpp)
target_include_directories(make-library PRIVATE ${CMAKE_CURRENT_SOURCE_DIR}/..)
target_link_libraries(make-library PRIVATE edip_formats)
set_target_properties(make-library PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})

# The first format of resources has no dates, so two builds give the same bytes.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/library/*)
add_custom_command(
    OUTPUT qrc_library.cpp
    COMMAND make-library ${PROJECT_SOURCE_DIR}/resources files ${EDIP_TYPEFACES}
    COMMAND Qt6::rcc --name library --no-zstd --format-version 1 --output qrc_library.cpp
            files/library.qrc
    DEPENDS make-library ${sources} ${EDIP_TYPEFACES}
    COMMENT "Making the stock library")

set(entries)
foreach(path IN LISTS EDIP_TYPEFACES)
    cmake_path(GET path FILENAME name)
    string(APPEND entries "<file alias=\"${name}\">${path}</file>\n")
endforeach()
file(CONFIGURE OUTPUT typefaces.qrc
    CONTENT "<RCC><qresource prefix=\"/library/Typefaces\">\n${entries}</qresource></RCC>\n")
qt_add_big_resources(typefaces ${CMAKE_CURRENT_BINARY_DIR}/typefaces.qrc OPTIONS --no-compress)

add_library(edip_stock STATIC ${CMAKE_CURRENT_BINARY_DIR}/qrc_library.cpp ${typefaces})
target_link_libraries(edip_stock PRIVATE Qt6::Core)
