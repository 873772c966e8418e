find_package(benchmark REQUIRED)

add_executable(edip-benchmarks EmulatorBenchmarks.cpp)
target_link_libraries(edip-benchmarks PRIVATE edip_compiler edip_emulator benchmark::benchmark)
target_compile_definitions(edip-benchmarks PRIVATE EDIP_BENCHMARK_DIR="${CMAKE_CURRENT_SOURCE_DIR}")
