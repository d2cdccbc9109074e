# The program for browsers, and the folder "site" that a web server publishes.
if(QT_FEATURE_thread OR NOT QT_FEATURE_wasm_exceptions)
    message(FATAL_ERROR "This Qt must be built without threads and with -feature-wasm-exceptions. See docs/browser.md.")
endif()
set(site ${PROJECT_SOURCE_DIR}/resources/site)

qt_add_executable(crclab main_browser.cpp)
target_link_libraries(crclab PRIVATE crclab_app)
qt_import_plugins(crclab EXCLUDE_BY_TYPE imageformats iconengines)
target_link_options(crclab PRIVATE "SHELL:--js-library ${site}/bridge.js" -sENVIRONMENT=web)
set_target_properties(crclab PROPERTIES
    LINK_DEPENDS ${site}/bridge.js
    QT_WASM_EXPORT_NAME createCrcLab
    QT_WASM_EXTRA_EXPORTED_METHODS ENV
    QT_WASM_INITIAL_MEMORY 48MB
)
crclab_warnings(crclab)

set(beside bundled)
include(bundled_files.cmake)
find_program(CRCLAB_PYTHON python3 HINTS /usr/bin REQUIRED NO_CMAKE_FIND_ROOT_PATH DOC "A Python that has fontTools")
add_custom_target(site
    COMMAND ${CRCLAB_PYTHON} ${site}/make_site.py ${PROJECT_SOURCE_DIR} ${PROJECT_BINARY_DIR}
            $<TARGET_FILE:Qt6::lconvert>
    DEPENDS crclab
    VERBATIM
)
