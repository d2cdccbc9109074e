add_library(crclab_ui STATIC
    export/exporter.cpp
    export/gif.cpp
    export/latex.cpp
    export/pdf.cpp
    export/plain.cpp
    export/safe_write.cpp
    export/still.cpp
    export/subject.cpp
    export/writers.h
    figures/band.h
    figures/bit_ink.h
    figures/circuit_figure.cpp
    figures/circuit_layout.cpp
    figures/column_circuit.cpp
    figures/constants_figure.cpp
    figures/decoder_figure.cpp
    figures/division_figure.cpp
    figures/division_header.cpp
    figures/division_layout.cpp
    figures/division_notes.cpp
    figures/division_rows.cpp
    figures/division_sheet.cpp
    figures/drawing.cpp
    figures/encoder_figure.cpp
    figures/figure.cpp
    figures/painter.cpp
    figures/parallel_figures.h
    figures/reading_figure.cpp
    figures/sheet_figure.cpp
    figures/stamp.cpp
    figures/symbols.cpp
    figures/table_figure.cpp
    figures/trace_figures.cpp
    figures/transmission_figure.cpp
    figures/typesetter.cpp
    figures/word_figure.cpp
    lesson/encoding.cpp
    lesson/examples.cpp
    lesson/input_file.cpp
    lesson/json_reader.cpp
    lesson/keywords.h
    lesson/lesson.cpp
    lesson/lesson_file.cpp
    lesson/recovery.cpp
    lesson/saved_scene.h
    lesson/scene.cpp
    lesson/scene_list.cpp
    lesson/settings.cpp
    lesson/transmission.cpp
    lesson/view_options.h
    pages/channel_card.cpp
    pages/correct_page.cpp
    pages/input_bar.cpp
    pages/noise_menu.cpp
    pages/page.cpp
    pages/receive_page.cpp
    pages/send_page.cpp
    pages/trace_board.cpp
    pages/trace_page.cpp
    pages/transmission_bar.cpp
    pages/view_menus.cpp
    playback/beat.h
    playback/moment.h
    playback/playback.cpp
    text/circuit_text.cpp
    text/correction_text.cpp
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
    widgets/scaling.cpp
    widgets/sentence_label.cpp
    widgets/transport_button.cpp
    widgets/verdict_box.cpp
    window/export_dialog.cpp
    window/export_menu.cpp
    window/export_preview.cpp
    window/key_router.cpp
    window/lesson_files.cpp
    window/main_window.cpp
    window/menus.cpp
    window/presenter.cpp
    window/scene_menu.cpp
    window/transport_bar.cpp
)
set_target_properties(crclab_ui PROPERTIES AUTOMOC ON)
find_path(CGIF_INCLUDE_DIR cgif.h REQUIRED)
find_library(CGIF_LIBRARY cgif REQUIRED)
target_include_directories(crclab_ui SYSTEM PRIVATE ${CGIF_INCLUDE_DIR})
target_link_libraries(crclab_ui PUBLIC crclab_core Qt6::Widgets PRIVATE Qt6::Concurrent Qt6::Svg ${CGIF_LIBRARY})
target_precompile_headers(crclab_ui PRIVATE <QtWidgets>)
qt_add_resources(crclab_ui resources
    PREFIX /
    BASE ${PROJECT_SOURCE_DIR}/resources
    FILES ${PROJECT_SOURCE_DIR}/resources/style.qss ${PROJECT_SOURCE_DIR}/resources/examples.crclab
)
crclab_warnings(crclab_ui)
