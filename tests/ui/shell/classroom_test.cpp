#include <QClipboard>
#include <QFileOpenEvent>
#include <QMessageBox>
#include <QMimeData>
#include <QPlainTextEdit>
#include <QPushButton>

#include "tests/support/window.h"
#include "ui/widgets/dialogs/export_dialog.h"

namespace crclab {
namespace {

TEST_F(Window, ThemeAndTextSizeReachFiguresAndWidgets) {
    const int before = find<InputField>("message")->edit()->font().pixelSize();
    choose("theme", "Dark");
    choose("textSize", "130");
    settle();
    const QImage picture = window.grab().toImage();
    for (const QPoint point : {QPoint(2, 2), QPoint(2, 400), QPoint(300, 500)}) {
        EXPECT_LT(qGray(picture.pixel(point)), 60);
    }
    EXPECT_NEAR(find<InputField>("message")->edit()->font().pixelSize(), 1.3 * before, 1);
    EXPECT_EQ(find<QLabel>("step")->font().pixelSize(), 18);
    EXPECT_EQ(find<FigureView>("division")->scale(), 1.3);
}

class Files : public Window {
protected:
    void answerQuestion(QMessageBox::StandardButton answer) {
        whenOpen<QMessageBox>([answer](QMessageBox* box) { box->button(answer)->click(); });
    }

    void drop(const QString& path) {
        QMimeData dragged;
        dragged.setUrls({QUrl::fromLocalFile(path)});
        QDragEnterEvent enter({300, 300}, Qt::CopyAction, &dragged, {}, {});
        QDropEvent event({300, 300}, Qt::CopyAction, &dragged, {}, {});
        QApplication::sendEvent(window.windowHandle(), &enter);
        QApplication::sendEvent(window.windowHandle(), &event);
        settle();
    }

    void saveAs(const QString& name) {
        answerFileDialog(scratch.filePath(name));
        press(Qt::Key_S, Qt::ControlModifier);
        window.activateWindow();
        settle();
    }
};

TEST_F(Files, ScenesAreAddedReorderedSavedAndOpenedAgain) {
    window.resize(1100, 768);  // too narrow for the strip, so that the figure keeps its size
    settle();
    playback().seek(7);
    window.scenes().rename("<b>&%$_\\");
    const QImage first = find<FigureView>("division")->grab().toImage();
    EXPECT_TRUE(find<QAbstractButton>("scene")->text().endsWith("<b>&&%$_\\"));
    press(Qt::Key_N, Qt::ControlModifier | Qt::ShiftModifier);
    showPage("receive");
    clickBit("word", 0);
    QTest::mouseMove(window.windowHandle(), {2, 2});
    press(Qt::Key_PageUp, Qt::ControlModifier | Qt::ShiftModifier);
    saveAs("lecture 1.2");
    EXPECT_EQ(settings.recentFiles, QStringList{scratch.filePath("lecture 1.2.crclab")});

    press(Qt::Key_N, Qt::ControlModifier);
    EXPECT_EQ(window.scenes().size(), 1U);
    choose("recent", QDir::toNativeSeparators(scratch.path()));
    EXPECT_TRUE(textOf("verdictTitle").endsWith("Error detected"));
    press(Qt::Key_PageDown, Qt::ControlModifier);
    settle();
    EXPECT_EQ(find<FigureView>("division")->grab().toImage(), first);
    EXPECT_FALSE(window.scenes().isModified());
}

TEST_F(Files, ChangesToAFileAreNotLostWithoutAQuestion) {
    saveAs("a");
    type("message", "111");
    answerQuestion(QMessageBox::Cancel);
    window.close();
    answerDialogs();
    EXPECT_TRUE(window.isVisible());
    answerQuestion(QMessageBox::Save);
    window.close();
    answerDialogs();
    EXPECT_FALSE(window.isVisible());
    EXPECT_EQ(lessonFormat().read(scratch.filePath("a.crclab"))->front().scene.message.text, "111");
}

TEST_F(Files, ADroppedLessonOpensAndADamagedOneLeavesItOpen) {
    drop(CRCLAB_SOURCE "/tests/data/lesson-v1.crclab");
    EXPECT_EQ(window.scenes().size(), 4U);
    drop(scratch.write(markupName + ".crclab", "{"));
    EXPECT_TRUE(
        window.findChild<QMessageBox*>()->text().contains(markupName + ".crclab”: It is not valid JSON"));
    EXPECT_EQ(window.findChild<QMessageBox*>()->textFormat(), Qt::PlainText);
    EXPECT_EQ(window.scenes().size(), 4U);
}

TEST_F(Files, ALessonThatTheSystemHandsOverIsOpened) {
    QFileOpenEvent request(QString(CRCLAB_SOURCE "/tests/data/lesson-v1.crclab"));
    QCoreApplication::sendEvent(qApp, &request);
    EXPECT_EQ(window.scenes().size(), 4U);
}

TEST_F(Files, AboutShowsTheNoticesAndOnlyThreeEntriesHaveARoleOnMacOs) {
    window.findChild<QAction*>("about")->trigger();
    for (const char* included : {"Qt 6", "cgif", "zlib", "Inter", "JetBrains Mono", "DejaVu"}) {
        EXPECT_TRUE(window.findChild<QPlainTextEdit*>("noticeText")->toPlainText().contains(included))
            << included;
    }
    QStringList withARole;
    for (const QAction* menu : window.findChild<QMenuBar*>()->actions()) {
        for (const QAction* entry : menu->menu()->actions()) {
            if (!entry->isSeparator() && entry->menu() == nullptr && entry->menuRole() != QAction::NoRole) {
                withARole.append(entry->objectName());
            }
        }
    }
    EXPECT_EQ(withARole.join(' '), "quit about aboutQt");
}

TEST_F(Files, WorkThatACrashLeftIsOfferedAndRestored) {
    const Scratch crashed;
    window.files().autosaveTo(scratch.path());
    type("message", "10101");
    ASSERT_TRUE(waitUntil([this] { return !QDir(scratch.path()).entryList({"*.crclab"}).isEmpty(); }));
    // Simulate a crash: copy the recovery file, but not the lock that only a running program holds.
    crashed.write("left.crclab",
                  contentsOf(QDir(scratch.path()).entryInfoList({"*.crclab"}).first().filePath()));

    press(Qt::Key_N, Qt::ControlModifier);
    window.files().autosaveTo(crashed.path());
    settle();
    click("restoreWork");
    EXPECT_EQ(lesson.scene().message.text, "10101");
    EXPECT_FALSE(find<QWidget>("banner")->isVisible());
}

TEST_F(Files, ADroppedFileThatIsNoLessonGetsItsCrc) {
    drop(scratch.write("digits.bin", "123456789"));
    EXPECT_TRUE(waitUntil([this] { return textOf("sumResult") == "CBF43926"; }));
    find<QComboBox>("sumModel")->setCurrentText("CRC-16/MODBUS");
    EXPECT_TRUE(waitUntil([this] { return textOf("sumResult") == "4B37"; }));
}

class Exporting : public Files {
protected:
    void open(const QString& source, const QString& format) {
        press(Qt::Key_E, Qt::ControlModifier);
        dialog = window.findChild<ExportDialog*>();
        find<QComboBox>("exportSubject")->setCurrentText(source);
        find<QComboBox>("exportFormat")->setCurrentText(format);
    }

    void push(const char* button) { QTest::mouseClick(find<QPushButton>(button), Qt::LeftButton); }
    bool becomesIdle() {
        return waitUntil(
            [this] { return dialog.isNull() || !dialog->findChild<QProgressBar*>()->isVisible(); });
    }

    QPointer<ExportDialog> dialog;
};

TEST_F(Exporting, ShowsAPreviewAndSavesInTheLightTheme) {
    choose("theme", "Dark");
    open("Circuit", "PNG");
    find<QComboBox>("exportSize")->setCurrentText("1280 × 720");
    EXPECT_TRUE(waitUntil([this] { return !find<QLabel>("previewPicture")->pixmap().isNull(); }));
    answerFileDialog(scratch.filePath("circuit"));
    push("exportSave");
    answerDialogs();
    ASSERT_TRUE(becomesIdle());
    const QImage image(scratch.filePath("circuit.png"));
    EXPECT_EQ(image.size(), QSize(1280, 720));
    EXPECT_EQ(image.pixel(0, 0), 0xFFFFFFFF);
}

TEST_F(Exporting, CopiesPicturesAndText) {
    open("The whole page", "PNG");
    push("exportCopy");
    ASSERT_TRUE(becomesIdle());
    EXPECT_FALSE(QApplication::clipboard()->image().allGray());
    delete dialog;
    window.activateWindow();
    settle();
    open("Circuit", "Verilog");
    push("exportCopy");
    ASSERT_TRUE(becomesIdle());
    EXPECT_TRUE(QApplication::clipboard()->text().contains("module crc"));
}

TEST_F(Exporting, CancellingLeavesTheEarlierFile) {
    const QString path = scratch.filePath("kept.gif");
    choose("examples", "60 bits");
    open("The whole page", "GIF animation");
    scratch.write("kept.gif", "earlier");
    // No event is handled between the start and the click, so the export cannot end first.
    dialog->start(path);
    ASSERT_TRUE(dialog->findChild<QProgressBar*>()->isVisible());
    find<QPushButton>("exportClose")->click();
    waitForJobs();
    settle();
    EXPECT_FALSE(dialog->findChild<QProgressBar*>()->isVisible());
    EXPECT_TRUE(dialog->isVisible());
    EXPECT_EQ(contentsOf(path), "earlier");
}

}  // namespace
}  // namespace crclab
