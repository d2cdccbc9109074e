find_package(benchmark REQUIRED)
find_package(ZLIB REQUIRED)
find_library(ISAL_LIBRARY isal REQUIRED)

# The C that the program writes is also C++.
add_custom_command(OUTPUT sliced_crc32.cpp DEPENDS crclab VERBATIM
    COMMAND crclab code --model CRC-32 --format c --method slice8 --name sliced_crc32 --lang en -o sliced_crc32.cpp)
set_source_files_properties(sliced_crc32.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

add_executable(benchmarks analysis_bench.cpp engine_bench.cpp inspect_bench.cpp process_bench.cpp reader_bench.cpp
    window_bench.cpp sliced_crc32.cpp)
target_link_libraries(benchmarks PRIVATE crclab_window crclab_translations benchmark::benchmark ZLIB::ZLIB ${ISAL_LIBRARY})
target_compile_definitions(benchmarks PRIVATE CRCLAB_PROGRAM="$<TARGET_FILE:crclab>")
add_dependencies(benchmarks crclab)

# A program of its own, since it pins itself to one processor.
if(CMAKE_SYSTEM_NAME STREQUAL "Linux" AND CRCLAB_TESTS)
    find_package(GTest REQUIRED)
    find_package(Qt6 REQUIRED COMPONENTS Test)
    add_executable(freezes freezes.cpp ../stress/monkey.cpp)
    target_link_libraries(freezes PRIVATE crclab_window crclab_translations Qt6::Test GTest::gtest ZLIB::ZLIB)
    target_compile_definitions(freezes PRIVATE CRCLAB_VECTORS="${CRCLAB_VECTORS}")
endif()
