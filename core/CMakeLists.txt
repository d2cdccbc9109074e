add_library(crclab_core STATIC
    algebra/bits.cpp
    algebra/factors.cpp
    algebra/generator.cpp
    algebra/integer.cpp
    algebra/long_polynomial.cpp
    algebra/period.cpp
    analysis/analysis.cpp
    analysis/best.cpp
    analysis/distance.cpp
    analysis/experiment.cpp
    analysis/weights.cpp
    api/crc.cpp
    api/textbook.cpp
    bytes/base64.cpp
    bytes/declaration.cpp
    bytes/dump_lines.cpp
    bytes/dump_reading.cpp
    bytes/dump_row.cpp
    bytes/log_prefix.cpp
    bytes/number_list.cpp
    bytes/read_assembler.cpp
    bytes/read_bytes.cpp
    bytes/read_code.cpp
    bytes/read_dump.cpp
    bytes/read_indexed.cpp
    bytes/read_log.cpp
    bytes/string_literal.cpp
    bytes/text_column.cpp
    bytes/tokens.cpp
    channel/correction.cpp
    channel/diagnosis.cpp
    channel/fool.cpp
    channel/noise.cpp
    channel/reception.cpp
    circuit/circuit_run.cpp
    circuit/free_run.cpp
    circuit/netlist.cpp
    circuit/parallel_circuit.cpp
    circuit/serial_circuit.cpp
    circuit/simulator.cpp
    cyclic/cyclic_code.cpp
    cyclic/divisors.cpp
    division/division.cpp
    division/paper.cpp
    hardware/hardware_name.cpp
    hardware/hdl.cpp
    hardware/logisim.cpp
    hardware/logisim_sheet.cpp
    hardware/module.cpp
    mismatch/checksum.cpp
    mismatch/identify.cpp
    mismatch/sample.cpp
    mismatch/seen_value.cpp
    mismatch/slip.cpp
    notation/find_problem.cpp
    notation/model_names.cpp
    notation/read_bits.cpp
    notation/read_digits.cpp
    notation/read_generator.cpp
    notation/read_length.cpp
    notation/read_model.cpp
    notation/read_polynomial.cpp
    notation/read_powers.cpp
    notation/read_term.cpp
    notation/wrapping.cpp
    notation/write.cpp
    practice/check_rules.cpp
    practice/circuit_rules.cpp
    practice/dice.cpp
    practice/division_rules.cpp
    practice/division_slips.cpp
    practice/exercise.cpp
    practice/exercise_rules.cpp
    practice/generate.cpp
    practice/look_up.cpp
    practice/matrix_rules.cpp
    practice/polynomial_rules.cpp
    practice/register_rules.cpp
    practice/slips.cpp
    practice/syndrome_rules.cpp
    practice/taps_rules.cpp
    practice/working.cpp
    recover/checksums.cpp
    recover/fit.cpp
    recover/frames.cpp
    recover/multiples.cpp
    recover/recover.cpp
    recover/ring.cpp
    software/acted_program.cpp
    software/check_values.cpp
    software/dialect.cpp
    software/dialect_c.cpp
    software/dialect_java.cpp
    software/dialect_javascript.cpp
    software/dialect_python.cpp
    software/dialect_rust.cpp
    software/examiner.cpp
    software/interpreter.cpp
    software/listing.cpp
    software/names.cpp
    software/program.cpp
    software/program_run.cpp
    software/read_values.cpp
    software/routine.cpp
    software/table_origin.cpp
    software/terms.cpp
    standard/catalogue.cpp
    standard/catalogue_rows.cpp
    standard/engine.cpp
    standard/frame.cpp
    standard/kernel_fold.cpp
    standard/kernel_table.cpp
    standard/kernel_wide.cpp
    standard/known_generators.cpp
    standard/model.cpp
    text/length_note.cpp
    text/scanner.cpp
    text/text.cpp
    text/unicode.cpp
    text/vocabulary.cpp
    trace/trace.cpp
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

if(CRCLAB_GUI)
    add_subdirectory(inspect)
endif()
