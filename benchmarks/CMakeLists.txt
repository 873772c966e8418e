find_package(benchmark REQUIRED)

add_executable(edip-benchmarks EmulatorBenchmarks.cpp LinkBenchmarks.cpp PacedDisplay.cpp main.cpp)
target_link_libraries(edip-benchmarks PRIVATE edip_common benchmark::benchmark)
target_compile_definitions(edip-benchmarks PRIVATE EDIP_BENCHMARK_DIR="${CMAKE_CURRENT_SOURCE_DIR}")
