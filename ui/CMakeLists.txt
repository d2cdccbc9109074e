# Each layer is a library made of whole folders, and links only the layers that it may use. The tests link each
# one alone, and .ci/check-folders checks the includes.
function(crclab_layer layer)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" PRECOMPILE "FOLDERS;USES")
    list(TRANSFORM arg_FOLDERS APPEND /*.cpp OUTPUT_VARIABLE sources)
    list(TRANSFORM arg_FOLDERS APPEND /*.h OUTPUT_VARIABLE headers)
    file(GLOB_RECURSE files CONFIGURE_DEPENDS ${sources} ${headers})
    crclab_keep_own_system(files)
    add_library(crclab_${layer} STATIC ${files})
    target_link_libraries(crclab_${layer} PUBLIC ${arg_USES})
    target_precompile_headers(crclab_${layer} PRIVATE <${arg_PRECOMPILE}>)
    set_target_properties(crclab_${layer} PROPERTIES AUTOMOC ON)
    crclab_warnings(crclab_${layer})
endfunction()

function(crclab_resources target name)
    list(TRANSFORM ARGN PREPEND ${PROJECT_SOURCE_DIR}/resources/)
    qt_add_resources(${target} ${name} PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${ARGN})
endfunction()

crclab_layer(model FOLDERS model USES crclab_inspect Qt6::Gui PRECOMPILE QtCore)
crclab_layer(render FOLDERS render USES crclab_model PRECOMPILE QtGui)
crclab_layer(figures FOLDERS figures USES crclab_render PRECOMPILE QtGui)
crclab_layer(features FOLDERS features/*/model features/*/figures features/*/worksheet
    USES crclab_figures PRECOMPILE QtGui)
crclab_layer(widgets FOLDERS widgets USES crclab_figures Qt6::Widgets PRECOMPILE QtWidgets)
crclab_layer(window FOLDERS features/*/page features/*/charts shell
    USES crclab_features crclab_widgets PRECOMPILE QtWidgets)

if(NOT WIN32)
    find_package(Iconv REQUIRED)
    target_link_libraries(crclab_model PRIVATE Iconv::Iconv)
endif()
find_path(CGIF_INCLUDE_DIR cgif.h REQUIRED)
find_library(CGIF_LIBRARY cgif REQUIRED)
target_include_directories(crclab_render SYSTEM PRIVATE ${CGIF_INCLUDE_DIR})
target_link_libraries(crclab_render PRIVATE ${CGIF_LIBRARY})
target_link_libraries(crclab_window PRIVATE Qt6::Charts Qt6::Svg)

crclab_resources(crclab_render web web/page.html web/page.css web/page.js)
crclab_resources(crclab_window resources NOTICES.txt style.qss examples.crclab lecture.crclab
    desktop/org.crclab.crclab.svg guide/scenes.crclab guide/en.md guide/es.md guide/pl.md guide/zh_CN.md)
