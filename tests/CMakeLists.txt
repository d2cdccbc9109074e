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

foreach(folder core ui app)
    file(GLOB_RECURSE ${folder}_sources CONFIGURE_DEPENDS ${folder}/*.cpp)
endforeach()

add_executable(core_tests ${core_sources})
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
    target_link_libraries(${suite} PRIVATE crclab_window crclab_translations Qt6::Test GTest::gtest ZLIB::ZLIB)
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

add_executable(ui_tests support/echo_page.cpp ${ui_sources})
add_executable(app_tests ${app_sources})
crclab_qt_suite(ui_tests)
crclab_qt_suite(app_tests)
target_link_libraries(app_tests PRIVATE crclab_app)

add_executable(crclab_with_echo ${PROJECT_SOURCE_DIR}/app/main.cpp support/echo_page.cpp)
target_link_libraries(crclab_with_echo PRIVATE crclab_app)
target_compile_definitions(app_tests PRIVATE CRCLAB_PROGRAM_WITH_ECHO="$<TARGET_FILE:crclab_with_echo>")
add_dependencies(app_tests crclab crclab_with_echo)

# Every object of a layer is linked without the layers after it, so one that reaches into them stops the build.
foreach(layer model render figures features widgets)
    add_executable(${layer}_alone support/empty_main.cpp)
    target_link_libraries(${layer}_alone PRIVATE "$<LINK_LIBRARY:WHOLE_ARCHIVE,crclab_${layer}>")
endforeach()

add_test(NAME Fit.AtTwiceTheScale COMMAND ui_tests --gtest_filter=*Fit.NoTextIsClippedOnAnyPage/pl)
set_tests_properties(Fit.AtTwiceTheScale PROPERTIES ENVIRONMENT QT_SCALE_FACTOR=2)
