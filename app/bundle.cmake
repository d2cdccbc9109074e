# On Windows and macOS the program is one folder, which carries all that it needs.
install(TARGETS crclab BUNDLE DESTINATION . COMPONENT program RUNTIME DESTINATION . COMPONENT program)
if(WIN32)
    install(TARGETS crclab_console RUNTIME DESTINATION . COMPONENT program)
    set(beside .)
else()
    set(beside crclab.app/Contents/Resources)
endif()
install(FILES ${PROJECT_SOURCE_DIR}/resources/NOTICES.txt ${PROJECT_SOURCE_DIR}/README.md
    DESTINATION ${beside} COMPONENT program)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${beside} COMPONENT program)

get_target_property(qt_linkage Qt6::Core TYPE)
if(qt_linkage STREQUAL SHARED_LIBRARY)
    # Qt's deployment tools copy its libraries and plug-ins beside the program.
    set(deploy ${CMAKE_CURRENT_BINARY_DIR}/deploy.cmake)
    set(program $<IF:$<PLATFORM_ID:Darwin>,crclab.app,crclab.exe>)
    file(GENERATE OUTPUT ${deploy} CONTENT "set(QT_DEPLOY_BIN_DIR .)
include(\"${QT_DEPLOY_SUPPORT}\")
qt_deploy_runtime_dependencies(EXECUTABLE ${program} GENERATE_QT_CONF)\n")
    install(SCRIPT ${deploy} COMPONENT program)
else()
    qt_import_plugins(crclab EXCLUDE_BY_TYPE styles EXCLUDE Qt6::QGifPlugin Qt6::QJpegPlugin)
endif()

include(bundled_files.cmake)
