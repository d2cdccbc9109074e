add_library(crclab_core STATIC
    algebra/bits.cpp
    algebra/generator.cpp
    algebra/period.cpp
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
    notation/read_bits.cpp
    notation/read_bytes.cpp
    notation/read_generator.cpp
    notation/read_polynomial.cpp
    notation/scanner.cpp
    notation/unicode.cpp
    notation/write.cpp
    standard/known_generators.cpp
)
target_include_directories(crclab_core PUBLIC ${PROJECT_SOURCE_DIR})
target_compile_features(crclab_core PUBLIC cxx_std_20)
crclab_warnings(crclab_core)
