# A layer is a library made of whole folders. It may use only the layers before it, and no two folders may
# include each other: .ci/check-folders reads the three lists below.
set(model_folders model features/*/model)
set(render_folders render figures features/*/figures features/*/worksheet)
set(widgets_folders widgets features/*/page features/*/charts shell)

function(crclab_layer layer)
    list(TRANSFORM ${layer}_folders APPEND /*.cpp OUTPUT_VARIABLE sources)
    list(TRANSFORM ${layer}_folders APPEND /*.h OUTPUT_VARIABLE headers)
    file(GLOB_RECURSE files CONFIGURE_DEPENDS ${sources} ${headers})
    crclab_keep_own_system(files)
    add_library(crclab_${layer} STATIC ${files})
    set_target_properties(crclab_${layer} PROPERTIES AUTOMOC ON)
    crclab_warnings(crclab_${layer})
endfunction()

crclab_layer(model)
target_link_libraries(crclab_model PUBLIC crclab_inspect Qt6::Gui Qt6::Concurrent)
if(NOT WIN32)
    find_package(Iconv REQUIRED)
    target_link_libraries(crclab_model PRIVATE Iconv::Iconv)
endif()
target_precompile_headers(crclab_model PRIVATE <QtCore>)

crclab_layer(render)
find_path(CGIF_INCLUDE_DIR cgif.h REQUIRED)
find_library(CGIF_LIBRARY cgif REQUIRED)
target_include_directories(crclab_render SYSTEM PRIVATE ${CGIF_INCLUDE_DIR})
target_link_libraries(crclab_render PUBLIC crclab_model PRIVATE ${CGIF_LIBRARY})
qt_add_resources(crclab_render web PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources
    FILES ${PROJECT_SOURCE_DIR}/resources/web/page.html ${PROJECT_SOURCE_DIR}/resources/web/page.css ${PROJECT_SOURCE_DIR}/resources/web/page.js)
target_precompile_headers(crclab_render PRIVATE <QtGui>)

crclab_layer(widgets)
target_link_libraries(crclab_widgets PUBLIC crclab_render Qt6::Widgets PRIVATE Qt6::Charts Qt6::Svg)
target_precompile_headers(crclab_widgets PRIVATE <QtWidgets>)
set(resources NOTICES.txt style.qss examples.crclab lecture.crclab desktop/org.crclab.crclab.svg guide/scenes.crclab guide/en.md guide/es.md guide/pl.md guide/zh_CN.md)
list(TRANSFORM resources PREPEND ${PROJECT_SOURCE_DIR}/resources/)
qt_add_resources(crclab_widgets resources PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${resources})
