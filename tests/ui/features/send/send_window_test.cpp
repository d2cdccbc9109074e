#include <QClipboard>
#include <QSplitter>
#include <QTextDocumentFragment>

#include "tests/support/fit.h"
#include "tests/support/reference.h"
#include "tests/support/window.h"
#include "ui/features/send/page/result_card.h"
#include "ui/model/scene/choice_words.h"

namespace crclab {
namespace {

TEST_F(Window, TheHomeworkTakesOneClickATabAndCtrlC) {
    const QLineEdit* message = find<InputField>("message")->edit();
    click(message, message->rect().center());
    write("1101011011\tx^4+x+1");
    press(Qt::Key_C, Qt::ControlModifier);
    EXPECT_EQ(QGuiApplication::clipboard()->text(), "11010110111110");
}

class Homework : public Window {
protected:
    Homework() {
        type("message", "1101011011");
        type("generator", "x^4+x+1");
        QGuiApplication::clipboard()->clear();
    }

    QString copied() {
        press(Qt::Key_C, Qt::ControlModifier);
        return QGuiApplication::clipboard()->text();
    }
    QStringList result() {
        QStringList values;
        for (const QLabel* label : window.findChildren<QLabel*>("resultValue")) {
            if (label->isVisible()) {
                values.append(QTextDocumentFragment::fromHtml(label->text()).toPlainText());
            }
        }
        return values;
    }
    FigureView* division() { return find<FigureView>("division"); }

    /// Checks that the whole division is visible, with no ellipsis and no scrolling.
    testing::AssertionResult isWhole() {
        settle();
        const Drawing drawing = division()->drawing();
        for (const Label& label : marksOf<Label>(drawing)) {
            if (label.text.contains(u'…') || label.text.contains(u'⋮')) {
                return testing::AssertionFailure() << "it shows " << label.text;
            }
        }
        const QSizeF lacking = division()->maker()(division()->panel())->size() - division()->panel();
        if (lacking.width() > 1 || lacking.height() > 1) {
            return testing::AssertionFailure() << "it scrolls";
        }
        return isTidy(drawing, division()->frame().visible);
    }
};

TEST_F(Homework, TheDivisionShowsWholeInEveryLayoutAndLanguage) {
    // The second scene has twelve subtractions of two lines each. The third divides a byte by CRC-32.
    const std::vector<Scene> scenes{
        lesson.scene(), {{"110101101101"}, "100000111"}, {{"11010110"}, reference::crc32}};
    for (const int height : {768, 700}) {  // the screen, and a window with a title bar and a task bar
        window.resize(1366, height);
        for (const Language& language : languages()) {
            applyLanguage(language);
            for (const auto& [name, layout] : layoutWords.entries) {
                for (const Scene& scene : scenes) {
                    show(scene, {.view = {layout, ZeroRows::Shown}});
                    EXPECT_TRUE(isWhole())
                        << language.code << ' ' << name << ' ' << scene.generator << ' ' << height;
                }
            }
        }
    }
}

TEST_F(Homework, TheDivisionShowsWholeUnderAModelsStages) {
    show({{"11010110110"}, "CRC-8/SMBUS"});
    EXPECT_TRUE(isWhole());
}

TEST_F(Homework, CtrlCCopiesTheResultAsItIsShown) {
    EXPECT_EQ(result(), QStringList({"1110", "11010110111110"}));
    EXPECT_EQ(copied(), "11010110111110");  // the focus is still in the generator field
    press(Qt::Key_A, Qt::ControlModifier);
    EXPECT_EQ(copied(), "x^4+x+1");

    type("message", "x^5+x^2");  // 100100 by 1101 leaves 001
    type("generator", "1101");
    EXPECT_EQ(copied(), "x⁸ + x⁵ + 1");

    show({{"01 03 00 00 00 0A", InputFormat::Hex}, "CRC-16/MODBUS"});
    EXPECT_EQ(result(), QStringList({"0xCDC5", "C5 CD", "01 03 00 00 00 0A C5 CD"}));
    EXPECT_EQ(copied(), "C5 CD");
    choose("edit", "Copy the codeword");
    EXPECT_EQ(QGuiApplication::clipboard()->text(), "01 03 00 00 00 0A C5 CD");
    choose("edit", "Copy the check bits");
    EXPECT_EQ(QGuiApplication::clipboard()->text(), "C5 CD");

    show({{"123456789", InputFormat::Text}, "CRC-32/ISO-HDLC"});
    EXPECT_EQ(copied(), "0xCBF43926");
}

TEST_F(Homework, ASelectionIsCopiedAlone) {
    const QLabel* checkBits = window.findChildren<QLabel*>("resultValue").first();
    settle();
    drag(checkBits, {0.0, checkBits->height() / 2.0}, {checkBits->width() - 2.0, checkBits->height() / 2.0});
    EXPECT_EQ(copied(), "1110");
}

TEST_F(Homework, ALongCodewordIsShortenedOnlyOnTheScreen) {
    const std::string message = reference::Random(3).digits(500);
    show({{qString(message)}, "10011"});
    EXPECT_TRUE(result().last().contains(u'…'));
    EXPECT_EQ(copied().remove(u' ').toStdString(), message + reference::remainder(message + "0000", "10011"));
}

TEST_F(Homework, AnUnreadableFieldHasNoResultToCopy) {
    type("generator", "x^4+");
    EXPECT_EQ(copied(), "");
}

TEST_F(Homework, OneButtonStepsThroughAndTheResultWaitsForTheLastStep) {
    click("stepThrough");
    EXPECT_TRUE(playback().isPlaying());
    EXPECT_LT(playback().position(), 1);
    EXPECT_EQ(result(), QStringList({"????", "1101011011????"}));
    press(Qt::Key_Space);  // the field has lost the focus, so Space pauses
    EXPECT_FALSE(playback().isPlaying());
    click("showResult");
    EXPECT_EQ(result().first(), "1110");
}

TEST_F(Homework, EachPanelIsEnlargedByAClickOrAKeyAndBack) {
    const QStringList panels{"division", "circuit", "table"};
    for (int index = 0; index < panels.size(); ++index) {
        auto* view = find<FigureView>(panels[index]);
        settle();
        const QSize defaultSize = view->size();
        const auto* button = view->parentWidget()->findChild<QAbstractButton*>("enlarge");
        click(button, button->rect().center());
        settle();
        EXPECT_EQ(window.currentPage()->figures(), QList{view});
        EXPECT_GT(view->width(), 1300);
        EXPECT_EQ(clippedIn(&window).join(u'\n'), "");
        press(Qt::Key_Escape);
        press(Qt::Key_Escape);  // the first Escape may only leave a field
        settle();
        EXPECT_EQ(view->size(), defaultSize);

        const auto key = static_cast<Qt::Key>(Qt::Key_1 + index);
        press(key, Qt::AltModifier);
        EXPECT_EQ(window.currentPage()->figures(), QList{view});
        press(key, Qt::AltModifier);
        EXPECT_EQ(window.currentPage()->figures().size(), 3);
    }
}

TEST_F(Homework, ADraggedBorderStaysWhileTyping) {
    settle();
    const int before = division()->width();
    const QWidget* border = find<QSplitter>("columns")->handle(1);
    const QPointF grip = inWindow(border, {4, 100});
    drag(&window, grip, grip + QPointF(100, 0));
    type("message", "101");
    settle();
    EXPECT_NEAR(division()->width(), before + 100, 2);
    QTest::mouseDClick(window.windowHandle(), Qt::LeftButton, {}, inWindow(border, {4, 100}));
    settle();
    EXPECT_EQ(division()->width(), before);
}

TEST_F(Homework, ZoomBelongsToThePanelUnderThePointer) {
    auto* circuit = find<FigureView>("circuit");
    settle();
    QTest::mouseMove(window.windowHandle(), inWindow(circuit, {20, 20}));
    press(Qt::Key_Minus, Qt::ControlModifier);
    EXPECT_LT(circuit->scale(), 1);
    EXPECT_EQ(division()->scale(), 1);
    EXPECT_EQ(find<FigureView>("table")->scale(), 1);
}

TEST_F(Homework, AtEveryClockAtRestTheFeedbackIsTheQuotientBitOfTheCaption) {
    const std::string quotient = "1100001010";
    for (const auto& [name, form] : formWords.entries) {
        lesson.setView(&ViewOptions::form, form);
        const std::size_t fill = form == SerialForm::Divider ? 4 : 0;
        for (std::size_t clock = 1; clock <= fill + quotient.size(); ++clock) {
            SCOPED_TRACE(testing::Message() << name << ", clock " << clock);
            playback().seek(static_cast<double>(clock));
            const QString bit = clock > fill ? QString(QChar(quotient[clock - fill - 1])) : "0";
            const Drawing circuit = find<FigureView>("circuit")->drawing();
            EXPECT_EQ(linesOf(circuit).first(), QString("feedback in clock %1: %2").arg(clock).arg(bit));
            // The feedback's rail is the highest wire, and a wire at 1 is dark.
            const std::vector<Stroke> wires = marksOf<Stroke>(circuit);
            const auto rail = std::ranges::min(
                wires, {}, [](const Stroke& wire) { return wire.points.boundingRect().top(); });
            EXPECT_EQ(rail.ink == Ink::Line, bit == "0");
            if (clock > fill) {
                EXPECT_TRUE(
                    textOf("narration").contains(QRegularExpression("(leading bit|feedback) is " + bit)))
                    << textOf("narration");
                EXPECT_EQ(linesOf(division()->drawing(), Ink::Quotient).first().right(1), bit);
            }
        }
        for (const std::size_t step : {std::size_t{0}, playback().lastStep()}) {
            playback().seek(static_cast<double>(step));
            EXPECT_FALSE(linesIn("circuit").join("").contains("feedback"));
        }
    }
}

TEST_F(Homework, AModelsDividendAndStagesFollowTheClock) {
    show({{"31 32", InputFormat::Hex}, "CRC-8/ROHC"});  // reflected, and starting at FF
    const auto dividendAt = [this](double step) {
        playback().seek(step);
        return linesOf(division()->drawing(), Ink::Message).first();
    };
    EXPECT_EQ(dividendAt(0), "0011000100110010");
    EXPECT_EQ(dividendAt(1), "1000110001001100");
    EXPECT_EQ(linesIn("circuit", Ink::Message).first().left(2), "10");
    EXPECT_EQ(linesIn("stages").join("").count(u'?'), 5);
    EXPECT_EQ(dividendAt(2), "0111001101001100");
    lesson.setView(&ViewOptions::form, SerialForm::Premultiplied);
    for (const auto& [step, contents] : {std::pair(1, "00000000"), std::pair(2, "11111111")}) {
        playback().seek(step);
        EXPECT_EQ(linesIn("circuit", Ink::Remainder).join(""), contents);
    }
}

}  // namespace
}  // namespace crclab
