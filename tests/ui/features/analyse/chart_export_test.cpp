#include <QComboBox>

#include "tests/support/exported_file.h"
#include "tests/support/held_jobs.h"
#include "tests/support/layout.h"
#include "tests/support/program.h"
#include "tests/support/window.h"
#include "ui/features/analyse/model/analysis_cache.h"
#include "ui/features/analyse/page/chart_view.h"
#include "ui/model/jobs/job.h"
#include "ui/model/lesson/lesson_file.h"
#include "ui/shell/pages/slides.h"
#include "ui/shell/scenes/thumbnails.h"
#include "ui/widgets/dialogs/export_dialog.h"

namespace crclab {
namespace {

QStringList textsOfSvg(const QByteArray& svg) {
    QStringList texts;
    QXmlStreamReader xml(svg);
    while (!xml.atEnd()) {
        if (xml.readNext() == QXmlStreamReader::StartElement && xml.name() == u"text") {
            texts.append(xml.readElementText(QXmlStreamReader::IncludeChildElements));
        }
    }
    return texts;
}

/// Removes glyph outlines, whose coordinates can be rounded differently on different threads.
QString withoutOutlines(const QByteArray& file) {
    return QString::fromLatin1(file).remove(QRegularExpression(R"(id=\\?"s\d+\\?" d=\\?"[^"]*)"));
}

class ChartExport : public Window {
protected:
    ExportDialog* dialogFor(const QString& format) {
        press(Qt::Key_E, Qt::ControlModifier);
        find<QComboBox>("exportFormat")->setCurrentText(format);
        return window.findChild<ExportDialog*>();
    }
    QByteArray saved() {
        EXPECT_TRUE(waitUntil([this] {
            return window.findChild<ExportDialog*>() == nullptr ||
                   !window.findChild<ExportDialog*>()->isVisible();
        }));
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        window.activateWindow();
        settle();
        return contentsOf(path);
    }
    QByteArray cliExport(const QString& name, const QStringList& arguments) {
        return contentsOf(exportTo(scratch.filePath(name), arguments));
    }

    QString path = scratch.filePath("saved");
};

TEST_F(ChartExport, ThePreviewTheSavedFileAndTheCommandGiveTheSameChart) {
    // 1101 is 1 + x + x³ with the lowest power on the left, and x³ + x² + 1 otherwise.
    const QStringList options{"--view",      "chart",     "--low-first",
                              "--generator", "1101",      "--length",
                              "8",           "--compare", "111;1010001;100101",
                              "--x-range",   "2:100",     "--y-range",
                              "1:5",         "--hide",    "3"};
    const std::vector<SavedScene> scenes = *lessonFormat().readText(cliExport("a.crclab", options));
    window.scenes().open(scenes, {});
    waitUntilIdle();

    ExportDialog* dialog = dialogFor("PNG");
    ASSERT_TRUE(waitUntil([this] { return !find<QLabel>("previewPicture")->pixmap().isNull(); }));
    const QImage previewed = find<QLabel>("previewPicture")->pixmap().toImage();
    const ExportSource source = *slideOf(scenes.front(), {}, {});
    ExportPreview again;
    again.resize(dialog->findChild<QStackedWidget*>()->size());
    again.present(again.drawing({source, ExportFormat::Png})());
    EXPECT_EQ(previewed, again.findChild<QLabel*>("previewPicture")->pixmap().toImage());

    dialog->start(path);
    const QImage file = imageOfPng(saved());
    EXPECT_EQ(file, imageOfPng(*makeExport({source, ExportFormat::Png})));

    dialogFor("SVG")->start(path);
    const QByteArray svg = saved();
    const QStringList texts = textsOfSvg(svg);
    EXPECT_EQ(texts, textsOfSvg(cliExport("a.svg", options)));
#ifdef Q_OS_LINUX  // elsewhere the command has the system's font engine, and the tests have FreeType
    EXPECT_EQ(file, imageOfPng(cliExport("a.png", options)));
    EXPECT_EQ(withoutOutlines(svg), withoutOutlines(contentsOf(scratch.filePath("a.svg"))));
#endif
    const QStringList names = texts.filter("x");
    EXPECT_EQ(names.join(u'|').remove(u' '), "1+x+x³|1+x+x²|1+x³+x⁵");
    EXPECT_TRUE(texts.contains("100") && texts.contains("2") && !texts.contains("1000")) << texts.join(u'|');
    for (const QString& name : names) {
        EXPECT_TRUE(linesOf(find<ChartView>("chart")->drawing()).first().contains(name)) << name;
    }
}

TEST_F(ChartExport, AnExportThatStartsBeforeTheSearchEndsHasEveryGenerator) {
    {
        const HeldJobs held;
        show(with({{"1"}, "10011"},
                  AnalysisSetup{
                      .length = 77, .compared = {"1011", "100101", "1000011"}, .chart = ChartKind::Weights}),
             {pageNamed("analyse")});
        ExportDialog* dialog = dialogFor(nameOf(ExportFormat::Csv));
        ASSERT_TRUE(waitUntil([this] { return textOf("exportStatus").startsWith("Searching"); }));
        dialog->start(path);
        settle();
        EXPECT_FALSE(QFile::exists(path)) << "the window's thread did the search";
    }
    const QByteArray csv = saved();
    for (const char* generator : {"\n0b10011,", "\n0b1011,", "\n0b100101,", "\n0b1000011,"}) {
        EXPECT_TRUE(csv.contains(generator)) << generator;
    }
}

TEST_F(ChartExport, HandingOutLeavesTheSearchToAWorker) {
    const HeldJobs held;
    const Scene scene = with({{"1"}, "1000010000010001001"}, AnalysisSetup{.length = 33});
    window.scenes().open({{"Chart", scene, {pageNamed("analyse")}}, {"Division", {{"1"}, "11"}}}, {});
    choose("lesson", "Hand out");
    ASSERT_TRUE(waitUntil(
        [this] { return window.findChild<ExportDialog*>()->findChild<QProgressBar*>()->isVisible(); }));
    EXPECT_FALSE(cachedAnalysis(lesson.generator().value.generator, 33));
}

TEST(ExportJob, WritesWhatTheMainThreadWouldInEveryFormatOfAChart) {
    std::vector<SavedScene> scenes;
    for (const ChartKind kind : {ChartKind::Distance, ChartKind::Probability}) {
        scenes.push_back(
            {"Chart",
             with({{"1"}, "10011"}, AnalysisSetup{.length = 20, .compared = {"1011"}, .chart = kind}),
             {pageNamed("analyse")}});
        scenes.back().scene.slide.caption = kind == ChartKind::Distance ? "A caption takes room" : "";
    }
    const auto sourceFor = [&scenes](bool isLesson) {
        return isLesson ? lessonSource(scenes, {}, "Charts") : *slideOf(scenes.front(), {}, "Chart");
    };
    for (const bool isLesson : {false, true}) {
        for (const ExportFormat format : offeredFormats(sourceFor(isLesson))) {
            for (const std::optional<QSize> size :
                 {std::optional<QSize>(), std::optional(QSize(1280, 720))}) {
                SCOPED_TRACE(testing::Message() << nameOf(format) << isLesson << size.has_value());
                std::optional<ExportResult> written;
                ExportJob job;
                QObject::connect(&job, &ExportJob::finished,
                                 [&written](const ExportResult& file) { written = file; });
                job.start({sourceFor(isLesson), format, 0, size});
                ASSERT_TRUE(waitUntil([&written] { return written.has_value(); }));
                ASSERT_TRUE(*written) << written->failure().message;
                if (format == ExportFormat::Pdf || format == ExportFormat::Slides) {  // PDFs hold a timestamp
                    EXPECT_TRUE(isPdfOf(**written, isLesson ? 2 : 1));
                } else {
                    EXPECT_TRUE(withoutOutlines(**written) ==
                                withoutOutlines(*makeExport({sourceFor(isLesson), format, 0, size})));
                }
            }
        }
    }
}

TEST(Thumbnails, AChartsFollowsItsZoom) {
    SavedScene scene{{}, with({{"1"}, "10011"}, AnalysisSetup{.length = 20}), {pageNamed("analyse")}};
    Thumbnails thumbnails;
    const auto nextAfter = [&](const QImage& earlier) {
        EXPECT_TRUE(waitUntil([&] { return thumbnails.of(1, scene, {}, 1) != earlier; }));
        return thumbnails.of(1, scene, {}, 1);
    };
    const QImage whole = nextAfter({});
    EXPECT_FALSE(whole.allGray());
    scene.scene =
        with(scene.scene, AnalysisSetup{.length = 20, .zooms = {{ChartKind::Distance, {AxisRange{5, 30}}}}});
    EXPECT_FALSE(nextAfter(whole).allGray());
}

}  // namespace
}  // namespace crclab
