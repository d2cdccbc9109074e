if(WIN32)
    set(CPACK_GENERATOR ZIP NSIS)
    set(CPACK_SYSTEM_NAME windows-x64)
    set(CPACK_MODULE_PATH ${PROJECT_SOURCE_DIR}/resources/desktop) # for the installer's script
    set(CPACK_NSIS_MUI_ICON ${PROJECT_SOURCE_DIR}/resources/desktop/crclab.ico)
elseif(APPLE)
    set(CPACK_GENERATOR DragNDrop)
else()
    set(CPACK_GENERATOR DEB)
endif()
set(CPACK_PACKAGE_VENDOR "CRC Lab")
set(CPACK_PACKAGE_CONTACT "CRC Lab")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "learn cyclic redundancy checks step by step")
set(CPACK_PACKAGE_DESCRIPTION "CRC Lab animates long division beside the equivalent shift register, marks
exercises and makes worksheets, in English, Polish, Spanish and Chinese.
The package also holds its core as a static C++ library.")
set(CPACK_STRIP_FILES ON)
set(CPACK_MONOLITHIC_INSTALL ON)
if(WIN32 OR APPLE)
    set(CPACK_INSTALL_CMAKE_PROJECTS ${PROJECT_BINARY_DIR} ${PROJECT_NAME} program /) # without the library
endif()

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
# Libraries are found in the program. Plug-ins, fonts and translations are loaded by name, so they are listed.
# The icon needs the SVG plug-in, which has a package of its own in Debian 13.
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-translations-l10n, fonts-inter, fonts-jetbrains-mono, \
fonts-dejavu-core, fonts-wqy-microhei | fonts-noto-cjk, qt6-svg-plugins | libqt6svg6 (<< 6.7)")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "qt6-wayland, shared-mime-info, hicolor-icon-theme")
include(CPack)
