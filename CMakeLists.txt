cmake_minimum_required(VERSION 3.22)
project(EdipStudio VERSION 0.1.0 LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
list(APPEND CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/cmake)

option(EDIP_WARNINGS_AS_ERRORS "Make every compiler warning an error" OFF)

find_program(CCACHE_PROGRAM ccache)
if(CCACHE_PROGRAM AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CCACHE_PROGRAM})
endif()

if(MSVC)
    add_compile_options(/W4 /utf-8 $<$<BOOL:${EDIP_WARNINGS_AS_ERRORS}>:/WX>)
else()
    # Structs give their members defaults so that initialisers may leave them out.
    add_compile_options(-Wall -Wextra -Wpedantic -Wno-missing-field-initializers
                        $<$<BOOL:${EDIP_WARNINGS_AS_ERRORS}>:-Werror>)
endif()

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui SerialPort Widgets)
find_package(QScintilla REQUIRED)
find_package(SyntaxHighlighting)

include(CTest)
include(EdipLibrary)

add_subdirectory(core)
add_subdirectory(tools/library)
add_subdirectory(tools/reference)
add_subdirectory(editor)
add_subdirectory(preview)
add_subdirectory(app)

if(BUILD_TESTING)
    add_subdirectory(tests)
    add_subdirectory(benchmarks)
endif()
