add_library(crclab_core STATIC
    algebra/bits.cpp
    algebra/factors.cpp
    algebra/generator.cpp
    algebra/integer.cpp
    algebra/period.cpp
    analysis/analysis.cpp
    analysis/best.cpp
    analysis/distance.cpp
    analysis/experiment.cpp
    analysis/weights.cpp
    api/crc.cpp
    api/textbook.cpp
    channel/correction.cpp
    channel/diagnosis.cpp
    channel/fool.cpp
    channel/noise.cpp
    channel/reception.cpp
    circuit/circuit_run.cpp
    circuit/netlist.cpp
    circuit/parallel_circuit.cpp
    circuit/serial_circuit.cpp
    circuit/simulator.cpp
    division/division.cpp
    division/paper.cpp
    division/trace.cpp
    hardware/hdl.cpp
    hardware/logisim.cpp
    hardware/logisim_sheet.cpp
    hardware/module.cpp
    mismatch/checksum.cpp
    mismatch/identify.cpp
    mismatch/sample.cpp
    mismatch/seen_value.cpp
    mismatch/slip.cpp
    notation/bytes/base64.cpp
    notation/bytes/declaration.cpp
    notation/bytes/dump_lines.cpp
    notation/bytes/dump_reading.cpp
    notation/bytes/dump_row.cpp
    notation/bytes/log_prefix.cpp
    notation/bytes/number_list.cpp
    notation/bytes/read_assembler.cpp
    notation/bytes/read_code.cpp
    notation/bytes/read_dump.cpp
    notation/bytes/read_indexed.cpp
    notation/bytes/read_log.cpp
    notation/bytes/string_literal.cpp
    notation/bytes/text_column.cpp
    notation/bytes/tokens.cpp
    notation/find_problem.cpp
    notation/length_note.cpp
    notation/model_names.cpp
    notation/read_bits.cpp
    notation/read_bytes.cpp
    notation/read_digits.cpp
    notation/read_generator.cpp
    notation/read_model.cpp
    notation/read_polynomial.cpp
    notation/read_powers.cpp
    notation/read_term.cpp
    notation/scanner.cpp
    notation/text.cpp
    notation/unicode.cpp
    notation/vocabulary.cpp
    notation/wrapping.cpp
    notation/write.cpp
    practice/exercise.cpp
    practice/generate.cpp
    practice/slips.cpp
    practice/working.cpp
    standard/catalogue.cpp
    standard/catalogue_rows.cpp
    standard/engine.cpp
    standard/frame.cpp
    standard/kernel_fold.cpp
    standard/kernel_table.cpp
    standard/kernel_wide.cpp
    standard/known_generators.cpp
    standard/model.cpp
)
# Only the headers in include/ are installed, and they are a promise. All others may change.
target_sources(crclab_core PUBLIC FILE_SET HEADERS BASE_DIRS include
    FILES include/crclab/crc.h include/crclab/error.h include/crclab/textbook.h)
target_include_directories(crclab_core PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
set_target_properties(crclab_core PROPERTIES EXPORT_NAME core POSITION_INDEPENDENT_CODE ON)
target_compile_options(crclab_core PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fno-semantic-interposition>)
target_compile_features(crclab_core PUBLIC cxx_std_20)
crclab_warnings(crclab_core)
if(CRCLAB_SANITIZE)
    target_compile_options(crclab_core PRIVATE -O1) # its searches are too slow without
endif()

include(CMakePackageConfigHelpers)
set(package ${CMAKE_INSTALL_LIBDIR}/cmake/crclab)
write_basic_package_version_file(crclab-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(TARGETS crclab_core EXPORT crclab ARCHIVE COMPONENT core FILE_SET HEADERS COMPONENT core)
install(EXPORT crclab NAMESPACE crclab:: FILE crclab-config.cmake DESTINATION ${package} COMPONENT core)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/crclab-config-version.cmake DESTINATION ${package} COMPONENT core)
