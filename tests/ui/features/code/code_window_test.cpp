#include <QClipboard>
#include <QPlainTextEdit>
#include <QPushButton>

#include "tests/support/layout.h"
#include "tests/support/window.h"
#include "ui/features/code/model/code_setup.h"
#include "ui/model/lesson/edits.h"

namespace crclab {
namespace {

class CodeWindow : public Window {
protected:
    void open(CodePart part, const QString& generator = "CRC-16/XMODEM") {
        show(with({{"123456789", InputFormat::Text}, generator}, CodeSetup{part}), {codePage, 0});
        settle();
    }

    void clickLine(const QString& text) {
        auto* view = find<FigureView>("program");
        const Drawing drawing = view->drawing();
        for (const HitRegion& region : drawing.hitRegions) {
            if (drawing.textIn(region.box).remove(' ').contains(text)) {
                click(view, view->toWidget(region.box.center()));
                return;
            }
        }
        ADD_FAILURE() << "no line with " << text;
    }
};

TEST_F(CodeWindow, TheThirdByteOfXmodemIsAsTheBooksHaveIt) {
    open(CodePart::Bytes);
    playback().seek(7);
    EXPECT_EQ(textOf("step"), "Byte 3 of 9");
    for (const char* value : {"data[2] = 0x33", "i = 0x13", "reg = 0x9752"}) {
        EXPECT_TRUE(shown("program").contains(value)) << value;
    }
    EXPECT_TRUE(shown("working").contains("00100010010100102252"));
    EXPECT_EQ(linesIn("lookup", Ink::Paper), QStringList{"2252"});
    EXPECT_TRUE(shown("clocks").contains("416A82D405A81B7136E26DC4CBA99752"));
    press(Qt::Key_End);
    EXPECT_TRUE(textOf("narration").contains("0x31C3"));
}

TEST_F(CodeWindow, TheLoopAndTheCircuitAreOnOneClock) {
    for (const char* model : {"CRC-8/SMBUS", "CRC-5/USB"}) {
        open(CodePart::Bits, model);
        const std::size_t width = lesson.model()->width();
        for (std::size_t clock = 1; clock <= 20; ++clock) {
            playback().seek(static_cast<double>(1 + 3 * clock));
            QString flipFlops =
                linesIn("circuit", Ink::Remainder).join("").left(static_cast<qsizetype>(width));
            if (lesson.model()->reflectIn) {
                std::ranges::reverse(flipFlops);
            }
            const QString hex = QString("%1").arg(flipFlops.toInt(nullptr, 2), 2, 16, QChar('0')).toUpper();
            EXPECT_TRUE(shown("program").contains("reg = 0x" + hex)) << model << clock;
            const QString feedback = shown("program").section("feedback = ", 1).left(1);
            EXPECT_TRUE(
                shown("circuit").contains(QString("feedback in clock %1: %2").arg(clock).arg(feedback)))
                << model << clock;
        }
    }
}

TEST_F(CodeWindow, AReflectedModelSaysWhyItsPolynomialIsReversed) {
    open(CodePart::Bits, "CRC-16/MODBUS");
    EXPECT_TRUE(textOf("narration").contains("0x8005 becomes 0xA001"));
    EXPECT_TRUE(shown("program").contains("reg>>=1"));
}

TEST_F(CodeWindow, AClickOnALineRunsToIt) {
    open(CodePart::Bits);
    clickLine("^poly");
    EXPECT_EQ(textOf("step"), "Clock 3 of 72") << "the first 1 of 0x31";
    clickLine("^poly");
    EXPECT_EQ(textOf("step"), "Clock 4 of 72");
    clickLine("returnreg");
    EXPECT_TRUE(playback().isAtEnd());
}

TEST_F(CodeWindow, AClickOnAnEntryOpensItsDivisionAndTheBytesKeepTheirPlace) {
    open(CodePart::Bytes);
    playback().seek(5);
    clickOn("lookup", Target::word(2));
    settle();
    EXPECT_EQ(textOf("step"), "Entry 0x02");
    EXPECT_TRUE(shown("division").contains("0010000001000010")) << "0x2042";
    click("part-bytes");
    EXPECT_EQ(playback().moment().step, 5);
}

TEST_F(CodeWindow, AMessageThatIsNotWholeBytesGoesBitByBit) {
    show(with({{"1101011011"}, "10011"}, CodeSetup{CodePart::Bytes}), {codePage});
    EXPECT_TRUE(textOf("obstacle").contains("whole bytes. This message has 10 bits"));
    click("goBitByBit");
    press(Qt::Key_End);
    EXPECT_TRUE(textOf("narration").endsWith("CRC: 0xE."));
    setGenerator(lesson, "CRC-82/DARC");
    EXPECT_TRUE(textOf("obstacle").contains("at most 64 bits"));
    EXPECT_FALSE(find<QAbstractButton>("saveCode")->isEnabled());
}

TEST_F(CodeWindow, TheProgramShownIsTheOneThatIsSaved) {
    open(CodePart::Bits, "CRC-32");
    choose(find<QToolButton>("codeLanguage")->menu(), "Rust");
    press(Qt::Key_C, Qt::ControlModifier);
    const QString copied = QGuiApplication::clipboard()->text();
    EXPECT_TRUE(copied.contains("let poly: u32 = 0xEDB88320;"));
    click("saveCode");
    answerFileDialog(scratch.filePath("crc.rs"));
    find<QPushButton>("saveFile")->click();
    answerDialogs();
    EXPECT_EQ(QString::fromUtf8(contentsOf(scratch.filePath("crc.rs"))), copied);
    const Drawing drawing = find<FigureView>("program")->drawing();
    for (const HitRegion& region : drawing.hitRegions) {
        const auto number = static_cast<qsizetype>(region.target.index);
        const QString line = copied.section('\n', number, number).remove(' ');
        QString drawn = drawing.textIn(region.box);
        EXPECT_TRUE(drawn.isEmpty() || drawn.remove(' ').contains(line)) << line;
    }
}

TEST_F(CodeWindow, ABadNameCannotBeSaved) {
    open(CodePart::Bytes);
    click("saveCode");
    find<QLineEdit>("saveName")->selectAll();
    QTest::keyClicks(find<QLineEdit>("saveName"), "int");
    EXPECT_TRUE(textOf("saveStatus").contains("is taken"));
    EXPECT_FALSE(find<QPushButton>("saveFile")->isEnabled());
}

TEST_F(CodeWindow, CheckedValuesLeadToTheStepWhereTheyPartAndAreKept) {
    open(CodePart::Bits);
    click("checkValues");
    find<QPlainTextEdit>("values")->setPlainText("2672 20B5 9753");
    ASSERT_TRUE(waitUntil([this] { return find<QPushButton>("showDeparture")->isEnabled(); }));
    EXPECT_TRUE(
        textOf("verdictDetail").contains("After byte 3 your register is 0x9753, and it should be 0x9752."));
    find<QPushButton>("showDeparture")->click();
    EXPECT_EQ(textOf("step"), "Byte 3 of 9");
    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    find<QAbstractButton>("checkValues")->click();
    EXPECT_EQ(find<QPlainTextEdit>("values")->toPlainText(), "2672 20B5 9753");
}

TEST_F(CodeWindow, APresentationTakesAFewDozenStepsAndAStudentEveryLine) {
    open(CodePart::Bits);
    EXPECT_EQ(playback().timeline().stopCount(), 3 * 72 + 3);
    lesson.setView(&ViewOptions::presenting, true);
    EXPECT_LE(playback().timeline().stopCount(), 52);
    EXPECT_EQ(playback().timeline().stopAt(5), 5);
    lesson.setView(&ViewOptions::stepSize, StepSize::Byte);
    EXPECT_EQ(playback().timeline().stopAfter(1), 25);
}

TEST_F(CodeWindow, EveryStepOfEveryPanelIsTidy) {
    for (const char* model : {"CRC-3/GSM", "CRC-5/USB", "CRC-12/UMTS", "CRC-32", "CRC-64/WE"}) {
        for (const CodePart part : {CodePart::Bits, CodePart::Table, CodePart::Bytes}) {
            open(part, model);
            for (double step = 0; step <= 20; ++step) {
                playback().seek(step);
                for (const FigureView* view : window.currentPage()->figures()) {
                    // Between two clocks the circuit's bits stand on its wires.
                    if (view->objectName() != "circuit") {
                        ASSERT_TRUE(isTidy(view->drawing(), view->frame().visible))
                            << model << ' ' << view->objectName() << ' ' << step;
                    }
                }
            }
        }
    }
}

TEST_F(CodeWindow, ALessonKeepsItsPartLanguageAndStep) {
    const auto scenes = lessonFormat().read(CRCLAB_SOURCE "/tests/data/lesson-v5.crclab");
    ASSERT_TRUE(scenes) << scenes.failure().message;
    window.scenes().open(*scenes, {});
    settle();
    EXPECT_EQ(window.currentPage()->figures().size(), 1);
    EXPECT_TRUE(shown("program").contains("TABLE[iasusize];reg = 0x9752"));
    EXPECT_TRUE(*lessonFormat().readText(*lessonFormat().text(*scenes)) == *scenes);
    EXPECT_EQ(lessonFormat().json({scenes->back()})["version"], 5) << "an older program has no such exercise";
}

TEST_F(CodeWindow, ALookUpIsAnsweredInHexAndItsMistakesAreNamed) {
    // After "12" the register is 20B5, and the next byte is 33.
    show(with({{"123", InputFormat::Text}, "10001000000100001"}, PracticeSetup{{ExerciseKind::LookUp}, true}),
         {pageNamed("practise")});
    EXPECT_TRUE(shown("exercise").contains("table[13] = 2252"));
    const auto answer = [this](const QString& typed) {
        typeInto(find<QLineEdit>("answer"), typed);
        press(Qt::Key_Return);
        return textOf("verdictTitle") + textOf("verdictDetail");
    };
    EXPECT_TRUE(answer("02e7").contains("Did not shift"));
    EXPECT_TRUE(answer("9162").contains("without the XOR")) << "B500 XOR entry 20, which is 2462";
    EXPECT_TRUE(answer("0x9752").contains("✓"));
}

}  // namespace
}  // namespace crclab
