find_package(benchmark REQUIRED)
find_package(ZLIB REQUIRED)
find_library(ISAL_LIBRARY isal REQUIRED)

add_executable(benchmarks analysis_bench.cpp engine_bench.cpp process_bench.cpp reader_bench.cpp window_bench.cpp)
target_link_libraries(benchmarks PRIVATE crclab_widgets crclab_translations benchmark::benchmark ZLIB::ZLIB ${ISAL_LIBRARY})
target_compile_definitions(benchmarks PRIVATE CRCLAB_PROGRAM="$<TARGET_FILE:crclab>")
add_dependencies(benchmarks crclab)
