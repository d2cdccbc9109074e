# Where the program goes on each system. The core installs itself.
install(TARGETS crclab BUNDLE DESTINATION . COMPONENT program RUNTIME COMPONENT program)

if(WIN32 OR APPLE)
    # Qt's deployment tools copy its libraries, plug-ins and translations beside the program.
    if(Qt6_VERSION VERSION_LESS 6.5)
        qt_generate_deploy_app_script(TARGET crclab FILENAME_VARIABLE deploy)
    else()
        qt_generate_deploy_app_script(TARGET crclab OUTPUT_SCRIPT deploy)
    endif()
    install(SCRIPT ${deploy} COMPONENT program)
    return()
endif()

set(desktop ${PROJECT_SOURCE_DIR}/resources/desktop)
set(data ${CMAKE_INSTALL_DATADIR})
install(FILES ${desktop}/org.crclab.crclab.desktop DESTINATION ${data}/applications COMPONENT program)
install(FILES ${desktop}/org.crclab.crclab.svg DESTINATION ${data}/icons/hicolor/scalable/apps COMPONENT program)
install(FILES ${desktop}/org.crclab.crclab.metainfo.xml DESTINATION ${data}/metainfo COMPONENT program)
install(FILES ${desktop}/org.crclab.crclab.xml DESTINATION ${data}/mime/packages COMPONENT program)

configure_file(${desktop}/crclab.1 crclab.1 COPYONLY)
execute_process(COMMAND gzip -9nf crclab.1 WORKING_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR} COMMAND_ERROR_IS_FATAL ANY)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/crclab.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1 COMPONENT program)
install(FILES ${PROJECT_SOURCE_DIR}/README.md DESTINATION ${CMAKE_INSTALL_DOCDIR} COMPONENT program)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${CMAKE_INSTALL_DOCDIR} COMPONENT program)
