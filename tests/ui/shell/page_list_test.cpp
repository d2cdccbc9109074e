#include <gtest/gtest.h>

#include <QComboBox>

#include "tests/support/exported_file.h"
#include "tests/support/window.h"
#include "ui/features/practice/model/exercise_wording.h"
#include "ui/render/export/exporter.h"
#include "ui/shell/guide/guide_window.h"
#include "ui/shell/pages/slides.h"

namespace crclab {

namespace {

// The page "echo" comes from tests/support/echo_page.cpp, whose last line alone registers it.

TEST_F(Window, ARegisteredPageHasATabAKeyAChapterAndExports) {
    EXPECT_EQ(pageKeys(), QStringList({"send", "receive", "correct", "analyse", "code", "inspect", "practise",
                                       "guided", "echo"}));
    EXPECT_EQ(find<QTabBar>("pages")->tabText(8), "Echo");
    press(Qt::Key_8, Qt::ControlModifier);
    EXPECT_EQ(window.currentPage()->objectName(), "echo");
    press(Qt::Key_F1);
    EXPECT_EQ(window.findChild<QListWidget*>("chapters")->currentRow(), 1);
    delete window.findChild<GuideWindow*>();
    find<QAction>("export")->trigger();
    EXPECT_EQ(find<QComboBox>("exportSubject")->currentText(), "Echo");
}

TEST_F(Window, ARegisteredPageIsSavedOpenedAndUndone) {
    showPage("echo");
    typeInto(find<QLineEdit>("echoWords"), "hello");
    const QByteArray text = *lessonFormat().text(lesson.scenes());
    const QJsonObject saved = QJsonDocument::fromJson(text)["scenes"][0].toObject();
    EXPECT_EQ(saved["page"], "echo");
    EXPECT_EQ(saved["echo"], "hello");
    lesson.history().undo();
    EXPECT_EQ(find<QLineEdit>("echoWords")->text(), "echo");
    showPage("send");
    window.scenes().open(*lessonFormat().readText(text), {});
    EXPECT_EQ(linesIn("echoFigure"), QStringList{"hello"});
    EXPECT_TRUE(find<FigureView>("echoFigure")->isVisible());
}

TEST(PageList, EveryViewIsWrittenInEachOfItsFormats) {
    const SceneValues values({{"10110010"}, "CRC-3/GSM"});
    const SceneValues inBytes({{"B2", InputFormat::Hex}, "CRC-8/SMBUS"});
    for (const PageType& page : pageTypes()) {
        for (const View& view : page.views) {
            SCOPED_TRACE(view.id.key().toStdString());
            const SourceResult source =
                exportSourceOf(view, view.id.key() == "frame" ? inBytes : values, "A name");
            ASSERT_TRUE(source) << source.failure();
            for (const ExportFormat format : view.formats) {
                if (!isAnimation(format)) {
                    const auto written = makeExport({*source, format});
                    ASSERT_TRUE(written) << nameOf(format);
                    EXPECT_TRUE(isWhole(*written, {*source, format})) << nameOf(format);
                }
            }
        }
    }
}

TEST(PageList, NoTwoPagesOrExerciseKindsShareAName) {
    EXPECT_EQ(pageKeys().removeDuplicates(), 0);
    EXPECT_EQ(exerciseWords().all().removeDuplicates(), 0);
    for (const ExerciseKind kind : exerciseKinds) {
        EXPECT_EQ(ExerciseCode::read(ExerciseCode{kind}.text())->kind, kind);
    }
}

TEST_F(Window, EveryShortcutIsInAMenuOnce) {
    QStringList keys;
    for (const QAction* action : window.findChildren<QAction*>()) {
        for (const QKeySequence& key : action->shortcuts()) {
            keys.append(key.toString());
        }
    }
    for (const QString& key :
         QString("Ctrl+N Ctrl+O Ctrl+S Ctrl+Shift+S Ctrl+E Ctrl+Shift+C Ctrl+Q Ctrl+Z Ctrl+Y F2 F6 F7 F8 "
                 "Ctrl+1 Ctrl+5 Ctrl++ Ctrl+= Ctrl+- Ctrl+0 Home Left Space Right End Ctrl+K Ctrl+D Ctrl+M "
                 "Ctrl+R Ctrl+PgUp Ctrl+PgDown Ctrl+Shift+PgUp Ctrl+Shift+PgDown F5 Shift+F5 P PgDown PgUp 0 "
                 "1 2 3 B . Esc F1 Ctrl+F1 Ctrl+B")
             .split(u' ')) {
        EXPECT_EQ(keys.count(key), 1) << key;
    }
}

TEST_F(Window, TheLanguageCanBeFoundInAnyLanguage) {
    QMenu* menu = find<QToolButton>("languageButton")->menu();
    for (const Language& language : languages()) {
        choose(menu, QString::fromUtf8(language.nativeName));
        EXPECT_EQ(&activeLanguage(), &language);
        EXPECT_TRUE(menu->title().contains("Language"));
        EXPECT_TRUE(find<QMenu>("view")->actions().contains(menu->menuAction()));
    }
}

TEST(PageList, EveryPageMakesASlide) {
    for (const PageType& page : pageTypes()) {
        const ExportSource lesson = lessonSource({{"A", {{"100100"}, "1101"}, {page.id}}}, {}, {});
        const auto slides = makeExport({lesson, ExportFormat::Slides});
        ASSERT_TRUE(slides) << slides.failure().message;
        EXPECT_TRUE(slides->startsWith("%PDF"));
    }
}

}  // namespace

}  // namespace crclab
