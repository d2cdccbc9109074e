# One libFuzzer program for each reader. The whole build is instrumented; see the preset "fuzz".
function(crclab_fuzzer reader header library)
    add_executable(fuzz_${reader} entry.cpp)
    target_compile_definitions(fuzz_${reader} PRIVATE
        CRCLAB_FUZZ_READER=${reader} CRCLAB_FUZZ_HEADER="tests/fuzz/${header}")
    target_link_libraries(fuzz_${reader} PRIVATE ${library})
    target_link_options(fuzz_${reader} PRIVATE -fsanitize=fuzzer)
    add_dependencies(fuzzers fuzz_${reader})
endfunction()

add_custom_target(fuzzers)
foreach(reader bits polynomial dump literal model seen sentence values)
    crclab_fuzzer(${reader} core_readers.h crclab_core)
endforeach()
foreach(reader pcap pcapng png gzip zip frames)
    crclab_fuzzer(${reader} file_readers.h crclab_inspect)
endforeach()
crclab_fuzzer(lesson lesson_reader.h crclab_window)
