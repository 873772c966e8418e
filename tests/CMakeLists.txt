find_package(Qt6 REQUIRED COMPONENTS Test)

edip_add_library(test_support
    SOURCES
        support/Bench.h
        support/CasePlayer.cpp support/CasePlayer.h
        support/DriverBench.h
        support/DriverFuzzing.cpp support/DriverFuzzing.h
        support/ExampleDrivers.h
        support/Folder.h
        support/FuzzSeeds.cpp support/FuzzTargets.cpp support/FuzzTargets.h
        support/Helpers.cpp support/Helpers.h
        support/Hosted.h
        support/Layouts.h
        support/MappedSource.h
        support/PanelBench.h
        support/Programs.cpp support/Programs.h
        support/RandomDesigner.h
        support/RandomSvg.h
        support/SmallStack.h
        support/Suite.cpp support/Suite.h
        support/TextProject.h
        support/ThemedShop.h
        support/Toolchain.h
        support/WidgetPanel.h
        support/Workbooks.cpp support/Workbooks.h
        support/Workshop.h
    LINKS edip_canvas edip_session edip_testing Qt6::Test)
edip_link_c_library(edip_test_support zip zip.h)
target_include_directories(edip_test_support PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_definitions(edip_test_support PUBLIC EDIP_IS_SANITIZED=$<BOOL:${EDIP_SANITIZE}> PRIVATE EDIP_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

# One executable, and one ctest test for each *Test.cpp file, labelled with its folder.
function(edip_add_tests name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "FOLDERS;LINKS")
    set(target edip-${name}-tests)
    add_executable(${target} ${name}/main.cpp)
    set_target_properties(${target} PROPERTIES AUTOMOC ON)
    target_link_libraries(${target} PRIVATE edip_test_support ${arg_LINKS})
    target_compile_options(${target} PRIVATE $<$<NOT:$<BOOL:${MSVC}>>:-O0>)
    add_dependencies(${target} edip)
    foreach(folder IN LISTS arg_FOLDERS)
        file(GLOB_RECURSE suites CONFIGURE_DEPENDS ${folder}/*Test.cpp)
        target_sources(${target} PRIVATE ${suites})
        foreach(file IN LISTS suites)
            cmake_path(GET file STEM suite)
            cmake_path(RELATIVE_PATH file OUTPUT_VARIABLE relative)
            cmake_path(GET relative PARENT_PATH label)
            add_test(NAME ${suite} COMMAND ${target} ${suite})
            set_tests_properties(${suite} PROPERTIES
                LABELS ${label} TIMEOUT 300 SKIP_REGULAR_EXPRESSION "SKIP +: ${suite}::initTestCase")
        endforeach()
    endforeach()
endfunction()

find_package(Freetype REQUIRED)
find_package(ZLIB REQUIRED)
edip_add_tests(core FOLDERS core app/cli cmake driver fuzz LINKS edip_map edip_pixels Freetype::Freetype ZLIB::ZLIB)
target_compile_definitions(edip-core-tests PRIVATE EDIP_CMAKE="${CMAKE_COMMAND}"
    EDIP_LCONVERT="$<TARGET_FILE:Qt6::lconvert>")
if(EDIP_BUILD_STUDIO)
    edip_add_tests(app FOLDERS app/studio editor preview LINKS edip_studio)
    add_dependencies(edip-app-tests edip-studio)
    target_compile_definitions(edip-app-tests PRIVATE EDIP_COMPILER="${CMAKE_CXX_COMPILER}"
        EDIP_HAS_SYNTAX_MODULE=$<TARGET_EXISTS:edip-syntax>)
endif()

# By itself, so that little more than the compiler has to be built for the thread sanitizer. That
# cannot see how Qt's libraries guard what they do, and so is told to look only at our code.
add_executable(edip-thread-tests threads/ThreadsTest.cpp)
set_target_properties(edip-thread-tests PROPERTIES AUTOMOC ON)
target_link_libraries(edip-thread-tests PRIVATE edip_compiler Qt6::Test)
add_test(NAME ThreadsTest COMMAND edip-thread-tests WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
set_tests_properties(ThreadsTest PROPERTIES
    LABELS threads TIMEOUT 300 ENVIRONMENT TSAN_OPTIONS=ignore_noninstrumented_modules=1)

# Without the sanitizers it is only compiled, so that it cannot rot.
add_library(edip_fuzz_entry OBJECT fuzz/main.cpp)
target_link_libraries(edip_fuzz_entry PUBLIC edip_test_support)
if(EDIP_SANITIZE)
    add_executable(edip-fuzz)
    target_link_libraries(edip-fuzz PRIVATE edip_fuzz_entry)
    target_link_options(edip-fuzz PRIVATE -fsanitize=fuzzer)
endif()

add_test(NAME TranslationsAreFinished
    COMMAND ${update_translations} -DCOPIES=${CMAKE_CURRENT_BINARY_DIR}
            -P ${PROJECT_SOURCE_DIR}/cmake/UpdateTranslations.cmake)

add_test(NAME StockLibraryIsReproducible
    COMMAND ${CMAKE_COMMAND} -DTOOL=$<TARGET_FILE:make-library> -DROOT=${PROJECT_SOURCE_DIR}
            "-DTYPEFACES=${EDIP_TYPEFACES}" -P ${CMAKE_CURRENT_SOURCE_DIR}/cmake/MakeLibraryTwice.cmake)
