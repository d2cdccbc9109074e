#include <QClipboard>
#include <QComboBox>
#include <QLineEdit>
#include <QMessageBox>
#include <QMimeData>

#include "tests/support/fake_browser.h"
#include "tests/support/window.h"
#include "ui/shell/solution/printing.h"
#include "ui/shell/solution/solution_dialog.h"

namespace crclab {
namespace {

class SolutionWindow : public Window {
protected:
    QDialog* open() {
        click("solution");
        EXPECT_TRUE(waitUntil([this] { return !textOf("solutionLength").isEmpty(); }));
        return window.findChildren<QDialog*>().constLast();
    }
    void tap(const char* button) {
        QTest::mouseClick(window.findChild<QAbstractButton*>(button), Qt::LeftButton, {}, {8, 8});
        answerDialogs();
    }
    QString copied() {
        tap("copySolution");
        return QGuiApplication::clipboard()->text();
    }
};

TEST_F(SolutionWindow, TheButtonIsOnTheThreePagesThatHaveASolution) {
    for (const QString page : {"send", "receive", "correct", "code"}) {
        showPage(page);
        settle();
        EXPECT_EQ(find<QWidget>("solution")->isVisible(), page != "code") << page;
    }
}

TEST_F(SolutionWindow, TicksAndMoreErrorsChangeWhatIsCopied) {
    showPage("receive");
    clickBit("word", 6);
    const QDialog* dialog = open();
    EXPECT_EQ(textOf("solutionLength"), "4 pages");
    EXPECT_FALSE(dialog->findChild<QCheckBox*>("stages")->isEnabled());
    EXPECT_TRUE(copied().contains("The error E(x) = x² is detected"));
    EXPECT_TRUE(QGuiApplication::clipboard()->mimeData()->html().contains("<table"));

    QTest::mouseClick(dialog->findChild<QCheckBox*>("table"), Qt::LeftButton, {}, {8, 8});
    QTest::keyClicks(find<QLineEdit>("solutionErrors"), "1101; ");
    const QString text = copied().replace(QChar::Nbsp, u' ');
    EXPECT_FALSE(text.contains("The clock table"));
    EXPECT_TRUE(text.contains("The error E(x) = x³ + x² + 1 goes undetected")) << text;

    QTest::keyClicks(find<QLineEdit>("solutionErrors"), "x^9");
    EXPECT_TRUE(waitUntil([this] { return textOf("solutionStatus").startsWith("x^9: "); }));
    EXPECT_FALSE(find<QAbstractButton>("saveSolution")->isEnabled());
}

TEST_F(SolutionWindow, KeepsItsChoicesWhenClosedAndItsErrorsForTheSameProblem) {
    const auto reopen = [this] {
        delete window.findChild<SolutionForm*>()->window();
        window.activateWindow();
        open();
    };
    open();
    QTest::keyClicks(find<QLineEdit>("solutionAuthor"), "Group B");
    QTest::keyClicks(find<QLineEdit>("solutionErrors"), "x^8");
    QTest::mouseClick(window.findChild<QCheckBox*>("circuit"), Qt::LeftButton, {}, {8, 8});
    reopen();
    EXPECT_EQ(find<QLineEdit>("solutionErrors")->text(), "x^8");
    EXPECT_TRUE(copied().contains("Counted from the left, it is at position 1."));
    setMessage(lesson, {"11"});
    reopen();
    EXPECT_EQ(find<QLineEdit>("solutionErrors")->text(), "");
    EXPECT_TRUE(copied().contains("Group B") && !copied().contains("shift register"));
}

TEST_F(SolutionWindow, SavesInTheChosenFormat) {
    open();
    QTest::keyClicks(find<QLineEdit>("solutionTitle"), "<i>Lab 1");
    find<QComboBox>("solutionFormat")->setCurrentIndex(static_cast<int>(ReportFormat::Html));
    answerFileDialog(scratch.filePath("report"));
    tap("saveSolution");
    EXPECT_TRUE(waitUntil([this] { return textOf("solutionStatus").startsWith("Saved"); }));
    EXPECT_TRUE(contentsOf(scratch.filePath("report.html")).contains("<title>&lt;i&gt;Lab 1</title>"));
}

TEST_F(SolutionWindow, NamesAFieldThatCannotBeRead) {
    type("generator", "x^");
    click("solution");
    EXPECT_TRUE(window.findChild<QMessageBox*>()->text().startsWith("Generator: "));
}

TEST_F(SolutionWindow, PrintOpensThePagesAndThenTheSystemsDialog) {
    if (!canPrint()) {
        GTEST_SKIP() << "this Qt has no print support";
    }
    press(Qt::Key_P, Qt::ControlModifier);
    EXPECT_TRUE(find<QPushButton>("printSolution")->isDefault());
    tap("printSolution");
    EXPECT_TRUE(window.findChildren<QDialog*>().constLast()->inherits("QAbstractPrintDialog"));
}

class SolutionInBrowser : protected FakeBrowser, public SolutionWindow {};

TEST_F(SolutionInBrowser, ThePagePrintsAndCopies) {
    click("solution");
    tap("printSolution");
    EXPECT_TRUE(last("printDocument")["html"].toString().contains("100100001"));
    tap("copySolution");
    answer("copyDocument", {{"copied", false}});
    EXPECT_TRUE(textOf("solutionStatus").contains("does not allow"));
}

using CircuitButton = Window;

TEST_F(CircuitButton, EveryCircuitIsSavedForLogisimWithAPictureAsItsPreview) {
    for (const QString page : {"send", "receive", "correct", "code"}) {
        showPage(page);
        settle();
        click("saveCircuit");
        auto* dialog = window.findChildren<QDialog*>().constLast();
        EXPECT_EQ(dialog->findChild<QComboBox*>("exportFormat")->currentText(), "Logisim 2.7");
        EXPECT_EQ(dialog->findChild<QComboBox*>("exportFormat")->count(), 4);
        EXPECT_TRUE(
            waitUntil([dialog] { return !dialog->findChild<QLabel*>("previewPicture")->pixmap().isNull(); }));
        EXPECT_EQ(std::ranges::any_of(
                      dialog->findChildren<QLabel*>(),
                      [](const QLabel* label) { return label->text().contains("is for 6 data bits"); }),
                  page == "correct");
        const QString path = scratch.filePath(page + ".circ");
        answerFileDialog(path);
        dialog->findChild<QAbstractButton*>("exportSave")->click();
        answerDialogs();
        EXPECT_TRUE(waitUntil([&] {
            return contentsOf(path).contains(page == "correct" ? "Multiplexer" : "Flip-Flop");
        })) << page;
        window.activateWindow();
    }
}

}  // namespace
}  // namespace crclab
