find_package(GTest REQUIRED)
find_package(ZLIB REQUIRED)
include(GoogleTest)

add_executable(core_tests
    core/analysis_test.cpp
    core/bits_test.cpp
    core/channel_test.cpp
    core/circuit_test.cpp
    core/correction_test.cpp
    core/division_test.cpp
    core/notation_test.cpp
    core/practice_test.cpp
    core/read_generator_test.cpp
    core/reception_test.cpp
    core/standard_test.cpp
    core/working_test.cpp
)
target_link_libraries(core_tests PRIVATE crclab_core GTest::gtest_main ZLIB::ZLIB)
gtest_discover_tests(core_tests DISCOVERY_MODE PRE_TEST)

if(NOT CRCLAB_GUI)
    return()
endif()

find_package(Qt6 REQUIRED COMPONENTS Test)
set(CRCLAB_VECTORS ${PROJECT_SOURCE_DIR}/../shared/vectors CACHE PATH
    "Course exercises to test against; the tests that need them are skipped when the folder is absent")

add_executable(ui_tests
    ui/analyse_window_test.cpp
    ui/channel_window_test.cpp
    ui/classroom_test.cpp
    ui/figure_test.cpp
    ui/guide_test.cpp
    ui/lesson_file_test.cpp
    ui/model_window_test.cpp
    ui/playback_test.cpp
    ui/practise_window_test.cpp
    ui/settings_test.cpp
    ui/theme_test.cpp
    ui/translation_test.cpp
    ui/window_test.cpp
)
add_executable(app_tests
    app/analyse_test.cpp
    app/commands_test.cpp
    app/correct_test.cpp
    app/export_test.cpp
    app/hardware_test.cpp
    app/standard_commands_test.cpp
    app/vectors_test.cpp
    app/worksheet_test.cpp
)
foreach(suite ui_tests app_tests)
    target_sources(${suite} PRIVATE support/qt_main.cpp)
    target_link_libraries(${suite} PRIVATE crclab_ui crclab_translations Qt6::Test GTest::gtest)
    target_compile_definitions(${suite} PRIVATE
        CRCLAB_SOURCE="${PROJECT_SOURCE_DIR}"
        CRCLAB_VECTORS="${CRCLAB_VECTORS}"
        CRCLAB_PROGRAM="$<TARGET_FILE:crclab>"
        CRCLAB_LUPDATE="$<TARGET_FILE:Qt6::lupdate>"
    )
    target_precompile_headers(${suite} PRIVATE <QtWidgets> <QTest> <gtest/gtest.h>)
    # Optimising the tests themselves would only make them slower to build.
    target_compile_options(${suite} PRIVATE $<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-O0>)
    gtest_discover_tests(${suite} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 30)
endforeach()
add_dependencies(app_tests crclab)
