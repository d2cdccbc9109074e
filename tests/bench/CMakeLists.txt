find_package(benchmark REQUIRED)

add_executable(benchmarks window_bench.cpp)
target_link_libraries(benchmarks PRIVATE crclab_ui crclab_translations benchmark::benchmark)
