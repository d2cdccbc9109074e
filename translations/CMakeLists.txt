set(catalogues crclab_en.ts crclab_es.ts crclab_pl.ts crclab_zh_CN.ts)
list(TRANSFORM catalogues PREPEND ${CMAKE_CURRENT_SOURCE_DIR}/)

add_library(crclab_translations STATIC)
target_link_libraries(crclab_translations PRIVATE Qt6::Core)
qt_add_translation(compiled ${catalogues} OPTIONS -silent)
qt_add_resources(crclab_translations translations
    PREFIX /translations
    BASE ${CMAKE_CURRENT_BINARY_DIR}
    FILES ${compiled}
)
file(CONFIGURE OUTPUT anchor.cpp CONTENT "// A static library needs one source.\n")
target_sources(crclab_translations PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/anchor.cpp)

add_custom_target(update_translations
    COMMAND Qt6::lupdate -locations none -no-obsolete -I ${PROJECT_SOURCE_DIR}
            ${PROJECT_SOURCE_DIR}/app ${PROJECT_SOURCE_DIR}/ui -ts ${catalogues}
    VERBATIM
)
