# The commands are a library so that the tests can link them with a page of their own.
add_library(crclab_app OBJECT
    analyse.cpp
    arguments.cpp
    check.cpp
    circuit.cpp
    code.cpp
    commands.cpp
    correct.cpp
    cyclic.cpp
    data_input.cpp
    encode.cpp
    exercise_json.cpp
    export.cpp
    export_scene.cpp
    identify.cpp
    inputs.cpp
    inspect.cpp
    models.cpp
    options.cpp
    output.cpp
    practise.cpp
    recover.cpp
    report.cpp
    sum.cpp
    window.cpp
    worksheet.cpp
)
target_link_libraries(crclab_app PUBLIC crclab_widgets crclab_translations)
target_compile_definitions(crclab_app PUBLIC CRCLAB_VERSION="${PROJECT_VERSION}")
target_precompile_headers(crclab_app PRIVATE <QtWidgets>)
crclab_warnings(crclab_app)

add_executable(crclab main.cpp)
target_link_libraries(crclab PRIVATE crclab_app)
set_target_properties(crclab PROPERTIES
    RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}
    MACOSX_BUNDLE ON
    MACOSX_BUNDLE_BUNDLE_NAME "CRC Lab"
    MACOSX_BUNDLE_GUI_IDENTIFIER org.crclab.crclab
    MACOSX_BUNDLE_SHORT_VERSION_STRING ${PROJECT_VERSION}
)
crclab_warnings(crclab)
include(install.cmake)
