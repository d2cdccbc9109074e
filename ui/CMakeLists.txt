add_library(crclab_ui STATIC
    export/picture.cpp
    export/safe_write.cpp
    figures/band.h
    figures/beat.h
    figures/bit_ink.h
    figures/circuit_figure.cpp
    figures/circuit_layout.cpp
    figures/division_figure.cpp
    figures/division_header.cpp
    figures/division_layout.cpp
    figures/division_notes.cpp
    figures/division_rows.cpp
    figures/division_sheet.cpp
    figures/drawing.cpp
    figures/figure.cpp
    figures/painter.cpp
    figures/reading_figure.cpp
    figures/stamp.cpp
    figures/symbols.cpp
    figures/table_figure.cpp
    figures/trace_figures.cpp
    figures/typesetter.cpp
    figures/word_figure.cpp
    lesson/examples.cpp
    lesson/input_file.cpp
    lesson/keywords.h
    lesson/lesson.cpp
    lesson/scene.cpp
    lesson/settings.cpp
    lesson/view_options.h
    pages/channel_card.cpp
    pages/input_bar.cpp
    pages/page.cpp
    pages/receive_page.cpp
    pages/send_page.cpp
    pages/trace_board.cpp
    pages/trace_page.cpp
    pages/view_menus.cpp
    playback/moment.h
    playback/playback.cpp
    text/circuit_text.cpp
    text/division_text.cpp
    text/failure_text.cpp
    text/language.cpp
    text/names.cpp
    text/narration.cpp
    text/tr.h
    text/verdict_text.cpp
    theme/fonts.cpp
    theme/style.cpp
    theme/theme.cpp
    widgets/bit_view.cpp
    widgets/elided_label.cpp
    widgets/figure_view.cpp
    widgets/helpers.cpp
    widgets/input_field.cpp
    widgets/marked_edit.cpp
    widgets/menu_button.cpp
    widgets/panel.cpp
    widgets/sentence_label.cpp
    widgets/transport_button.cpp
    widgets/verdict_box.cpp
    window/key_router.cpp
    window/main_window.cpp
    window/menus.cpp
    window/picture_menu.cpp
    window/transport_bar.cpp
)
set_target_properties(crclab_ui PROPERTIES AUTOMOC ON)
target_link_libraries(crclab_ui PUBLIC crclab_core Qt6::Widgets)
target_precompile_headers(crclab_ui PRIVATE <QtWidgets>)
qt_add_resources(crclab_ui resources
    PREFIX /
    BASE ${PROJECT_SOURCE_DIR}/resources
    FILES ${PROJECT_SOURCE_DIR}/resources/style.qss
)
crclab_warnings(crclab_ui)
