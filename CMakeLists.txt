cmake_minimum_required(VERSION 3.22)
project(EdipStudio VERSION 0.1.0 LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
list(APPEND CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/cmake)

option(EDIP_WARNINGS_AS_ERRORS "Make every compiler warning an error" OFF)
option(EDIP_BUILD_STUDIO "Build the window, and not only the command line" ON)
option(EDIP_SANITIZE "Use the address and undefined-behaviour sanitizers; needs Clang" OFF)
option(EDIP_SANITIZE_THREADS "Use the thread sanitizer; needs Clang" OFF)

# Qt's headers take most of the compiler's time, so files are compiled in batches.
option(CMAKE_UNITY_BUILD "Compile several files at once" ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 10 CACHE STRING "How many files are compiled at once; 0 is a whole target")

find_program(CCACHE_PROGRAM ccache)
if(CCACHE_PROGRAM AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CCACHE_PROGRAM})
endif()

if(MSVC)
    add_compile_options(/W4 /utf-8 /bigobj $<$<BOOL:${EDIP_WARNINGS_AS_ERRORS}>:/WX>)
else()
    # Structs give their members defaults so that initialisers may leave them out.
    add_compile_options(-Wall -Wextra -Wpedantic -Wno-missing-field-initializers
                        $<$<BOOL:${EDIP_WARNINGS_AS_ERRORS}>:-Werror>)
    # GCC takes the files of a batch for headers.
    add_compile_options($<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
    add_compile_options($<$<BOOL:${MINGW}>:-Wa,-mbig-obj>)
endif()

if(EDIP_SANITIZE)
    # Tracing comparisons would take half of the emulator's time, and the seeds have the magic numbers.
    add_compile_options(-fsanitize=address,undefined,fuzzer-no-link -fno-sanitize-recover=all
                        -fno-sanitize-coverage=stack-depth,indirect-calls,trace-cmp)
    add_compile_definitions(_GLIBCXX_ASSERTIONS)
    add_link_options(-fsanitize=address,undefined)
endif()

if(EDIP_SANITIZE_THREADS)
    add_compile_options(-fsanitize=thread)
    add_link_options(-fsanitize=thread)
endif()

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui LinguistTools SerialPort Svg)
if(EDIP_BUILD_STUDIO)
    find_package(Qt6 REQUIRED COMPONENTS Widgets)
    find_package(Qt6Multimedia QUIET)
    find_package(QScintilla REQUIRED)
    find_package(SyntaxHighlighting)
endif()

include(CTest)
include(EdipLibrary)
include(Typefaces)

add_subdirectory(core)
add_subdirectory(tools/library)
add_subdirectory(tools/reference)
if(EDIP_SANITIZE)
    # Little of the time is spent above the core, and unoptimised code compiles much sooner.
    add_compile_options(-O0)
endif()
if(EDIP_BUILD_STUDIO)
    add_subdirectory(widgets)
    add_subdirectory(editor)
    add_subdirectory(preview)
endif()
add_subdirectory(app)

add_custom_target(layers ALL
    COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} -P ${PROJECT_SOURCE_DIR}/cmake/CheckLayers.cmake
    COMMENT "Checking the layers")

set(update_translations ${CMAKE_COMMAND} -DLUPDATE=$<TARGET_FILE:Qt6::lupdate> -DROOT=${PROJECT_SOURCE_DIR})
add_custom_target(translations
    COMMAND ${update_translations} -P ${PROJECT_SOURCE_DIR}/cmake/UpdateTranslations.cmake)

if(BUILD_TESTING)
    add_subdirectory(tests)
endif()
if(BUILD_TESTING AND EDIP_BUILD_STUDIO AND NOT EDIP_SANITIZE)
    add_subdirectory(benchmarks)
endif()

include(Installing)
