# Where the program goes on Linux and its like, which provide Qt and the fonts. The core installs itself.
install(TARGETS crclab RUNTIME COMPONENT program)

set(data ${CMAKE_INSTALL_DATADIR})
install(FILES ${desktop}/org.crclab.crclab.desktop DESTINATION ${data}/applications COMPONENT program)
install(FILES ${desktop}/org.crclab.crclab.svg DESTINATION ${data}/icons/hicolor/scalable/apps COMPONENT program)
install(FILES ${desktop}/org.crclab.crclab.metainfo.xml DESTINATION ${data}/metainfo COMPONENT program)
install(FILES ${desktop}/org.crclab.crclab.xml DESTINATION ${data}/mime/packages COMPONENT program)

configure_file(${desktop}/crclab.1 crclab.1 COPYONLY)
execute_process(COMMAND gzip -9nf crclab.1 WORKING_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR} COMMAND_ERROR_IS_FATAL ANY)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/crclab.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1 COMPONENT program)
install(FILES ${PROJECT_SOURCE_DIR}/README.md ${PROJECT_SOURCE_DIR}/resources/NOTICES.txt
    DESTINATION ${CMAKE_INSTALL_DOCDIR} COMPONENT program)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${CMAKE_INSTALL_DOCDIR} COMPONENT program)
