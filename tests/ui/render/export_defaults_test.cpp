#include <QPushButton>

#include "tests/support/exported_file.h"
#include "tests/support/window.h"
#include "ui/widgets/dialogs/export_dialog.h"

namespace crclab {
namespace {

/// Keeps only the first and last steps: all the frames of all the examples would take minutes.
ExportSource withTwoSteps(ExportSource source) {
    Timeline& timeline = source.timeline;
    if (timeline.stopCount() > 2) {
        timeline.stops = std::make_shared<const std::vector<std::size_t>>(
            std::vector{timeline.firstStop(), timeline.lastStop()});
    }
    return source;
}

class EveryExample : public testing::TestWithParam<ExportFormat> {};

TEST_P(EveryExample, ExportsWithTheDefaultsWhereverTheFormatIsOffered) {
    const ExportFormat format = GetParam();
    int made = 0;
    for (const SavedScene& example : examples()) {
        const SceneValues values(example.scene, example.viewState.view.applyTo({}));
        for (const View& view : pageTypeOf(example.viewState.page).views) {
            const SourceResult source = exportSourceOf(view, values, example.name);
            if (!source || std::ranges::count(offeredFormats(*source), format) == 0) {
                continue;
            }
            SCOPED_TRACE(testing::Message() << example.name << ", " << view.id.key());
            const ExportRequest request{format == ExportFormat::Gif ? withTwoSteps(*source) : *source, format,
                                        example.viewState.step.value_or(source->timeline.last)};
            const auto file = makeExport(request);
            ASSERT_TRUE(file) << file.failure().message;
            EXPECT_TRUE(isWhole(*file, request));
            ++made;
        }
    }
    EXPECT_GT(made, 20);
}

TEST(ExportedFile, ThatWasCancelledIsNotTakenForWhole) {
    const ExportSource source =
        *exportSourceOf(pageTypeOf(sendPage).views.front(), SceneValues({{"100100"}, "1101"}), {});
    for (const ExportFormat format : {ExportFormat::Gif, ExportFormat::Slides}) {
        const ExportRequest request{source, format};
        const auto cut =
            makeExport(request, [](std::size_t done, std::size_t /*total*/) { return done < 2; });
        EXPECT_FALSE(isWhole(*cut, request));
    }
}

INSTANTIATE_TEST_SUITE_P(Formats, EveryExample,
                         testing::Values(ExportFormat::Png, ExportFormat::Svg, ExportFormat::Pdf,
                                         ExportFormat::Gif, ExportFormat::Slides, ExportFormat::Html,
                                         ExportFormat::Text, ExportFormat::Latex, ExportFormat::Tikz,
                                         ExportFormat::Csv, ExportFormat::Verilog, ExportFormat::Vhdl,
                                         ExportFormat::Logisim),
                         [](const auto& format) {
                             return extensionOf(format.param).toStdString() + std::to_string(format.index);
                         });

class ExportNotes : public Window {
protected:
    QString noteFor(const QString& format) {
        find<QLabel>("exportStatus")->setText("stale");
        auto* formats = find<QComboBox>("exportFormat");
        formats->setCurrentIndex((formats->findText(format) + 1) %
                                 formats->count());  // so that the choice is a change
        formats->setCurrentText(format);
        EXPECT_TRUE(waitUntil(
            [this] { return textOf("exportStatus") != "stale" && !textOf("exportStatus").isEmpty(); }));
        return textOf("exportStatus");
    }
};

TEST_F(ExportNotes, TheEthernetExamplePreviewsAndSaysWhatWillCome) {
    const std::vector<SavedScene> all = examples();
    const SavedScene& ethernet = *std::ranges::find(all, "An Ethernet frame", &SavedScene::name);
    show(ethernet.scene, ethernet.viewState);
    press(Qt::Key_E, Qt::ControlModifier);
    EXPECT_TRUE(noteFor("PNG").endsWith("the part around the chosen step."));
    EXPECT_FALSE(find<QLabel>("previewPicture")->pixmap().isNull());
    // 32 steps of two bytes, the start, five stages and the remainder.
    EXPECT_EQ(noteFor("PDF slides, one step a page"), "The file will have 39 pages.");
    EXPECT_EQ(noteFor("GIF animation"), "The animation will have 39 frames.");
    EXPECT_TRUE(find<QPushButton>("exportSave")->isEnabled());
}

TEST_F(ExportNotes, WhatWouldBeRefusedCannotBeSaved) {
    window.scenes().open({{"Fine", {{"1"}, "11"}}, {"Broken", {{"1"}, "x^"}}}, {});
    choose("lesson", "Hand out");
    EXPECT_TRUE(noteFor("Web page").startsWith("Scene 2 cannot be drawn. Generator:"));
    EXPECT_FALSE(find<QPushButton>("exportSave")->isEnabled());
}

TEST(ExportNames, FollowTheLanguageAndTheScene) {
    const auto nameFor = [](const QString& scene) {
        return suggestedFileName(
            *exportSourceOf(*pageTypeOf(sendPage).findView("division"), SceneValues({{"1"}, "11"}), scene));
    };
    applyLanguage(*findLanguage("pl"));
    EXPECT_EQ(nameFor({}), "crc-dzielenie-pisemne");
    EXPECT_EQ(nameFor("../Wykład 3: <b>"), "wykład-3-b-dzielenie-pisemne");
}

}  // namespace
}  // namespace crclab
