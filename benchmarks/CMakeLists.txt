find_package(benchmark REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(edip-benchmarks ${sources})
target_link_libraries(edip-benchmarks PRIVATE edip_studio benchmark::benchmark)
target_compile_definitions(edip-benchmarks PRIVATE EDIP_BENCHMARK_DIR="${CMAKE_CURRENT_SOURCE_DIR}")
