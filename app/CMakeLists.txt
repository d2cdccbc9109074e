file(GLOB sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/(main|main_browser|console_windows)\\.cpp$")
crclab_keep_own_system(sources)
# The commands are a library so that the tests can link them with a page of their own.
add_library(crclab_app OBJECT ${sources})
target_link_libraries(crclab_app PUBLIC crclab_window crclab_translations)
target_compile_definitions(crclab_app PUBLIC CRCLAB_VERSION="${PROJECT_VERSION}")
target_precompile_headers(crclab_app PRIVATE <QtWidgets>)
crclab_warnings(crclab_app)

if(EMSCRIPTEN)
    include(site.cmake)
    return()
endif()
# Compiled here only so that the compiler and the linter see it without a Qt for the browser.
add_library(crclab_browser_main OBJECT main_browser.cpp)
target_link_libraries(crclab_browser_main PRIVATE crclab_app)
crclab_warnings(crclab_browser_main)

set(desktop ${PROJECT_SOURCE_DIR}/resources/desktop)
add_executable(crclab main.cpp)
target_link_libraries(crclab PRIVATE crclab_app)
set_target_properties(crclab PROPERTIES
    RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}
    WIN32_EXECUTABLE ON
    MACOSX_BUNDLE ON
    MACOSX_BUNDLE_INFO_PLIST ${desktop}/Info.plist.in
    MACOSX_BUNDLE_SHORT_VERSION_STRING ${PROJECT_VERSION}
)
crclab_warnings(crclab)

if(WIN32)
    enable_language(RC)
    configure_file(${desktop}/crclab.rc.in crclab.rc @ONLY)
    add_executable(crclab_console console_windows.cpp)
    set_target_properties(crclab_console PROPERTIES
        OUTPUT_NAME crclab SUFFIX .com PDB_NAME crclab_console RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
    crclab_warnings(crclab_console)
    add_dependencies(crclab crclab_console)
    foreach(program crclab crclab_console)
        target_sources(${program} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/crclab.rc)
        target_link_options(${program} PRIVATE $<$<BOOL:${MSVC}>:/MANIFEST:NO>)
    endforeach()
elseif(APPLE)
    target_sources(crclab PRIVATE ${desktop}/crclab.icns)
    set_source_files_properties(${desktop}/crclab.icns PROPERTIES MACOSX_PACKAGE_LOCATION Resources)
endif()

if(WIN32 OR APPLE)
    include(bundle.cmake)
else()
    include(install.cmake)
endif()
