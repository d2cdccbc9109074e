# The fonts, translations and notices that the program carries, in the folder `beside`. They are taken from this
# machine; each CRCLAB_BUNDLED_* variable can name another file.

# Installs the first file `source` among the folders after it as `folder`/`name`. The build tree gets it too, so that
# the program and its tests look the same there. A missing file stops the installation, and not the build.
function(crclab_bundle folder name source)
    string(MAKE_C_IDENTIFIER CRCLAB_BUNDLED_${name} variable)
    find_file(${variable} ${source} PATHS ${ARGN} NO_DEFAULT_PATH NO_CMAKE_FIND_ROOT_PATH)
    if(NOT ${variable})
        install(CODE "message(FATAL_ERROR \"The package needs ${name}: set ${variable}.\")" COMPONENT program)
        return()
    endif()
    file(REAL_PATH ${${variable}} file)
    install(FILES ${file} DESTINATION ${beside}/${folder} RENAME ${name} COMPONENT program)
    foreach(place ${beside} tests)
        configure_file(${file} ${PROJECT_BINARY_DIR}/${place}/${folder}/${name} COPYONLY)
    endforeach()
endfunction()

foreach(font Inter-Regular.otf Inter-SemiBold.otf Inter-Bold.otf JetBrainsMono-Regular.ttf JetBrainsMono-Bold.ttf DejaVuSans.ttf)
    crclab_bundle(fonts ${font} ${font}
        /usr/share/fonts/*/* $ENV{HOME}/Library/Fonts /Library/Fonts $ENV{LOCALAPPDATA}/Microsoft/Windows/Fonts $ENV{WINDIR}/Fonts)
endforeach()
foreach(language en es pl zh_CN)
    crclab_bundle(translations qtbase_${language}.qm qtbase_${language}.qm
        ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_TRANSLATIONS} /usr/share/qt6/translations)
endforeach()

# Debian has the notice of each in the package that is named after the colon.
set(notices Qt:libqt6core6 Qt-Charts:libqt6charts6 Qt-Svg:libqt6svg6 cgif:libcgif0 zlib:zlib1g
    Inter:fonts-inter JetBrains-Mono:fonts-jetbrains-mono DejaVu:fonts-dejavu-core)
if(MINGW)
    list(APPEND notices MinGW-w64:mingw-w64-common GCC:gcc-mingw-w64-base)
elseif(EMSCRIPTEN)
    list(APPEND notices WenQuanYi-Micro-Hei:fonts-wqy-microhei)
    crclab_bundle(fonts Chinese.ttc wqy-microhei.ttc /usr/share/fonts/*/*)
    crclab_bundle(licences Emscripten.txt LICENSE ${EMSCRIPTEN_ROOT_PATH})
    crclab_bundle(licences musl.txt COPYRIGHT ${EMSCRIPTEN_ROOT_PATH}/system/lib/libc/musl)
    crclab_bundle(licences LLVM.txt LICENSE.TXT ${EMSCRIPTEN_ROOT_PATH}/system/lib/libcxx)
endif()
foreach(notice ${notices})
    string(REPLACE : ";" pair ${notice})
    list(POP_FRONT pair name package)
    crclab_bundle(licences ${name}.txt copyright /usr/share/doc/${package})
endforeach()
# Those notices refer to these.
foreach(licence LGPL-3 GPL-3 Apache-2.0 MPL-2.0 CC0-1.0)
    crclab_bundle(licences ${licence}.txt ${licence} /usr/share/common-licenses)
endforeach()
