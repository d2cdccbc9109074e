find_package(GTest REQUIRED)

add_executable(core_tests
    core/bits_test.cpp
    core/circuit_test.cpp
    core/division_test.cpp
    core/notation_test.cpp
    core/read_generator_test.cpp
    core/reception_test.cpp
)
target_link_libraries(core_tests PRIVATE crclab_core GTest::gtest_main)
target_precompile_headers(core_tests PRIVATE <gtest/gtest.h> <random>)

include(GoogleTest)
gtest_discover_tests(core_tests DISCOVERY_MODE PRE_TEST)
