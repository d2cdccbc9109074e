set(CRCLAB_GTEST_SOURCE "" CACHE PATH "GoogleTest's sources, for a system that has no build of it")
if(CRCLAB_GTEST_SOURCE)
    set(BUILD_GMOCK OFF)
    set(INSTALL_GTEST OFF)
    add_subdirectory(${CRCLAB_GTEST_SOURCE} googletest EXCLUDE_FROM_ALL SYSTEM)
else()
    find_package(GTest REQUIRED)
endif()
find_package(ZLIB) # the core alone needs none
include(GoogleTest)

add_executable(core_tests
    core/analysis_test.cpp
    core/api_test.cpp
    core/bits_test.cpp
    core/byte_styles_test.cpp
    core/channel_test.cpp
    core/check_values_test.cpp
    core/circuit_test.cpp
    core/correction_test.cpp
    core/cyclic_test.cpp
    core/division_test.cpp
    core/find_problem_test.cpp
    core/identify_test.cpp
    core/notation_test.cpp
    core/practice_test.cpp
    core/read_bytes_test.cpp
    core/read_generator_test.cpp
    core/read_length_test.cpp
    core/reception_test.cpp
    core/recover_test.cpp
    core/standard_test.cpp
    core/working_test.cpp
)
target_link_libraries(core_tests PRIVATE crclab_core GTest::gtest_main)
if(ZLIB_FOUND)
    target_link_libraries(core_tests PRIVATE ZLIB::ZLIB)
    target_compile_definitions(core_tests PRIVATE CRCLAB_HAS_ZLIB)
endif()
gtest_discover_tests(core_tests DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60)

if(NOT CMAKE_CROSSCOMPILING AND NOT CRCLAB_SANITIZE)
    add_test(NAME Package.AProgramIsBuiltAgainstTheInstalledCore
        COMMAND ${CMAKE_COMMAND} -DBUILD=${PROJECT_BINARY_DIR} -DGENERATOR=${CMAKE_GENERATOR}
                -DCOMPILER=${CMAKE_CXX_COMPILER} -P ${CMAKE_CURRENT_SOURCE_DIR}/package/try.cmake)
endif()

if(NOT CRCLAB_GUI)
    return()
endif()

find_package(Qt6 REQUIRED COMPONENTS Test)
set(CRCLAB_VECTORS ${PROJECT_SOURCE_DIR}/../shared/vectors CACHE PATH
    "Course exercises to test against; the tests that need them are skipped when the folder is absent")

function(crclab_qt_suite suite)
    target_sources(${suite} PRIVATE support/qt_main.cpp)
    target_link_libraries(${suite} PRIVATE crclab_widgets crclab_translations Qt6::Test GTest::gtest ZLIB::ZLIB)
    target_compile_definitions(${suite} PRIVATE
        CRCLAB_SOURCE="${PROJECT_SOURCE_DIR}"
        CRCLAB_VECTORS="${CRCLAB_VECTORS}"
        CRCLAB_PROGRAM="$<TARGET_FILE:crclab>"
        CRCLAB_LUPDATE="$<TARGET_FILE:Qt6::lupdate>"
    )
    if(NOT QT6_IS_SHARED_LIBS_BUILD)
        qt_import_plugins(${suite} INCLUDE Qt6::QOffscreenIntegrationPlugin)
    endif()
    target_precompile_headers(${suite} PRIVATE <QtWidgets> <QTest> <gtest/gtest.h>)
    # Optimising the tests themselves would only make them slower to build.
    target_compile_options(${suite} PRIVATE $<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-O0>)
    target_compile_options(${suite} PRIVATE $<$<BOOL:${MINGW}>:-Wa,-mbig-obj>) # they exceed the usual number of sections
    gtest_discover_tests(${suite} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 30)
endfunction()

if(CRCLAB_STRESS_TESTS)
    add_executable(stress_tests stress/monkey.cpp stress/monkey_test.cpp stress/replay_test.cpp support/echo_page.cpp)
    crclab_qt_suite(stress_tests)
endif()
if(CRCLAB_SANITIZE)
    return()
endif()

add_executable(ui_tests
    support/echo_page.cpp
    ui/access_test.cpp
    ui/analyse_window_test.cpp
    ui/channel_window_test.cpp
    ui/chart_export_test.cpp
    ui/chart_test.cpp
    ui/chart_view_test.cpp
    ui/classroom_test.cpp
    ui/code_window_test.cpp
    ui/cyclic_window_test.cpp
    ui/encoding_test.cpp
    ui/export_defaults_test.cpp
    ui/failed_save_test.cpp
    ui/figure_test.cpp
    ui/fit_test.cpp
    ui/guide_test.cpp
    ui/history_property_test.cpp
    ui/history_test.cpp
    ui/inspect_window_test.cpp
    ui/job_test.cpp
    ui/lesson_file_test.cpp
    ui/model_window_test.cpp
    ui/pacing_test.cpp
    ui/page_list_test.cpp
    ui/paste_window_test.cpp
    ui/playback_test.cpp
    ui/practise_line_test.cpp
    ui/practise_window_test.cpp
    ui/presenting_test.cpp
    ui/resume_test.cpp
    ui/repaint_test.cpp
    ui/scene_strip_test.cpp
    ui/send_window_test.cpp
    ui/settings_test.cpp
    ui/theme_test.cpp
    ui/translation_test.cpp
    ui/window_test.cpp
)
add_executable(app_tests
    app/analyse_test.cpp
    app/code_test.cpp
    app/commands_test.cpp
    app/correct_test.cpp
    app/cyclic_command_test.cpp
    app/export_scene_test.cpp
    app/export_test.cpp
    app/generated_code_test.cpp
    app/hardware_test.cpp
    app/inspect_test.cpp
    app/lecture_export_test.cpp
    app/limits_test.cpp
    app/paste_test.cpp
    app/recover_test.cpp
    app/standard_commands_test.cpp
    app/vectors_test.cpp
    app/worksheet_test.cpp
)
crclab_qt_suite(ui_tests)
crclab_qt_suite(app_tests)

add_executable(crclab_with_echo ${PROJECT_SOURCE_DIR}/app/main.cpp support/echo_page.cpp)
target_link_libraries(crclab_with_echo PRIVATE crclab_app)
target_compile_definitions(app_tests PRIVATE CRCLAB_PROGRAM_WITH_ECHO="$<TARGET_FILE:crclab_with_echo>")
add_dependencies(app_tests crclab crclab_with_echo)

# Every object of a layer is linked without the layers after it, so one that reaches into them stops the build.
foreach(layer model render)
    add_executable(${layer}_alone support/empty_main.cpp)
    target_link_libraries(${layer}_alone PRIVATE "$<LINK_LIBRARY:WHOLE_ARCHIVE,crclab_${layer}>")
endforeach()

add_test(NAME Fit.AtTwiceTheScale COMMAND ui_tests --gtest_filter=*Fit.NoTextIsClippedOnAnyPage/pl)
set_tests_properties(Fit.AtTwiceTheScale PROPERTIES ENVIRONMENT QT_SCALE_FACTOR=2)
