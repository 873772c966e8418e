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

add_library(edip_stock STATIC ${CMAKE_CURRENT_BINARY_DIR}/qrc_library.cpp)
target_link_libraries(edip_stock PRIVATE Qt6::Core)
