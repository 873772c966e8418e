find_package(benchmark REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(edip-benchmarks ${sources})
target_link_libraries(edip-benchmarks PRIVATE edip_studio edip_test_support benchmark::benchmark)
target_compile_definitions(edip-benchmarks PRIVATE EDIP_BENCHMARK_DIR="${CMAKE_CURRENT_SOURCE_DIR}")

add_executable(edip-bare-window bare/main.cpp)
target_link_libraries(edip-bare-window PRIVATE QScintilla::QScintilla)
add_dependencies(edip-benchmarks edip-bare-window)
