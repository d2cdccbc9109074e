#include <QClipboard>
#include <QListWidget>
#include <QTreeWidget>

#include "tests/support/window.h"
#include "ui/model/language/language.h"
#include "ui/model/text/verdict_text.h"

namespace crclab {
namespace {

class Paste : public Window {
protected:
    void paste(const QString& field, const QString& text) {
        QGuiApplication::clipboard()->setText(text);
        type(field, {});
        press(Qt::Key_V, Qt::ControlModifier);
        settle();
    }

    QList<QAbstractButton*> offersOf(const QString& field) {
        settle();
        QList<QAbstractButton*> buttons = find<InputField>(field)->findChildren<QAbstractButton*>("offer");
        buttons.removeIf([](const QAbstractButton* button) { return !button->isVisible(); });
        return buttons;
    }

    void takeOffer(const QString& field, const QString& text) {
        for (const QAbstractButton* button : offersOf(field)) {
            if (button->accessibleName().contains(text)) {
                click(button, button->rect().center());
                settle();
                return;
            }
        }
        ADD_FAILURE() << "no offer " << text;
    }

    void chooseFormat(const QString& name) { choose(find<InputField>("message")->button()->menu(), name); }
    std::string messageHex() { return lesson.message().value.bits.hex(); }
    QString fieldText() { return find<InputField>("message")->edit()->value(); }
};

TEST_F(Paste, NothingIsOfferedOnTheFirstScreens) {
    for (const char* page : {"send", "receive", "correct", "analyse"}) {
        showPage(page);
        EXPECT_TRUE(offersOf("message").isEmpty() && offersOf("generator").isEmpty()) << page;
    }
}

TEST_F(Paste, SeveralReadingsAreButtonsThatLeaveTheTextAlone) {
    chooseFormat("Hex");
    paste("message", "uint16_t a[] = {1, 2};");
    EXPECT_FALSE(lesson.isReadable(Side::Sender));
    EXPECT_EQ(offersOf("message").size(), 3);
    EXPECT_TRUE(textOf("narration").startsWith("Choose a button"));
    takeOffer("message", "little-endian: 01 00 02 00");
    EXPECT_EQ(messageHex(), "01000200");
    takeOffer("message", "big-endian");
    EXPECT_EQ(messageHex(), "00010002");
    EXPECT_EQ(fieldText(), "uint16_t a[] = {1, 2};");
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(messageHex(), "01000200");

    paste("message", "1234 5678");
    EXPECT_EQ(messageHex(), "12345678") << "the choice must not outlast its text";
    paste("message", "[10, 20]");
    takeOffer("message", "decimal");
    EXPECT_EQ(messageHex(), "0A14");
    EXPECT_EQ(find<InputField>("message")->button()->text(), "Decimal");
}

TEST_F(Paste, BitsAndHexOfferEachOther) {
    paste("message", "00000000: 0103 0000  ....\n00000004: 000a       ..\n");
    takeOffer("message", "Read as bytes");
    EXPECT_EQ(messageHex(), "01030000000A");
    type("message", "01 00 10");
    EXPECT_TRUE(offersOf("message").isEmpty());
    type("message", "1101011011");
    EXPECT_TRUE(textOf("offerHint").contains("may be bits"));
    takeOffer("message", "Read as 10 bits");
    EXPECT_EQ(lesson.message().value.bits.digits(), "1101011011");
}

TEST_F(Paste, AGeneratorsReadingsAreButtons) {
    type("generator", "0x13");
    takeOffer("generator", "x⁴ + x + 1");
    EXPECT_EQ(lesson.generator().value.generator.bits().digits(), "10011");
    type("generator", "USB");
    takeOffer("generator", "CRC-16/USB");
    EXPECT_EQ(lesson.model()->name, "CRC-16/USB");
}

TEST_F(Paste, AWholeExerciseFillsBothFields) {
    for (const char* field : {"message", "generator"}) {
        show(examples().front().scene, examples().front().viewState);
        paste(field, "Find the CRC of 1101011011 if the generator is x^4+x+1.");
        takeOffer(field, "Encode 1101011011");
        EXPECT_TRUE(textOf("narration").contains("remainder 1110")) << field;
    }
    paste("message", "With G = 10011, the word 11010110111011 is received. Is it good?");
    takeOffer("message", "Check the word");
    EXPECT_EQ(window.currentPage()->objectName(), "receive");
    EXPECT_TRUE(textOf("verdictDetail").contains("0101"));
}

TEST_F(Paste, SwitchingBetweenMessageAndWordLosesNeitherText) {
    showPage("receive");
    click("typeWord");
    type("message", "1101000");
    click("sendMessage");
    EXPECT_EQ(fieldText(), "100100");
    type("message", "111");
    click("typeWord");
    EXPECT_EQ(fieldText(), "1101000");
    click("sendMessage");
    EXPECT_EQ(fieldText(), "111");
}

TEST_F(Paste, ATypedWordsErrorCanBeHidden) {
    for (const char* generator : {"10011", "CRC-5/USB"}) {
        show({{"1"}, generator, {}, TypedBits{"11010110111011"}}, {receivePage});
        clickBit("word", 0);
        ASSERT_TRUE(lesson.receiverState()->trace->rejects());
        click("fool");
        EXPECT_TRUE(lesson.receiverState()->trace->accepts()) << generator;
        EXPECT_TRUE(lesson.scene().flips.hasPower(13));
        EXPECT_TRUE(textOf("verdictDetail").contains("with these flips it passes"));
    }
}

TEST_F(Paste, WithAModelTheReceiversWordsExplainItsZerosAndItsResidue) {
    show({{"123456789", InputFormat::Text}, "CRC-32"}, {receivePage, 0});
    EXPECT_TRUE(textOf("narration").contains("needs 32 zeros")) << textOf("narration");
    click("fool");
    EXPECT_TRUE(textOf("verdictDetail").contains("ends at the model’s residue")) << textOf("verdictDetail");
}

TEST_F(Paste, BitsInAHexFieldGetAQuestionForAVerdict) {
    show({{"1"}, "10011", {}, TypedBits{"00 01", InputFormat::Hex}}, {receivePage});
    type("message", "11010110111011");
    EXPECT_EQ(textOf("verdictTitle"), "Read as hex. Did you mean bits?");
    takeOffer("message", "Read as 14 bits");
    EXPECT_TRUE(textOf("verdictDetail").contains("0101"));
}

TEST_F(Paste, ARejectedFrameIsToldTheCrcThatItNeeds) {
    show({{"1"}, "modbus", {}, TypedBits{"01 03 00 00 00 0A CD C5", InputFormat::Hex}}, {receivePage});
    EXPECT_TRUE(textOf("verdictDetail").contains("swapped: CD C5 should be C5 CD"))
        << textOf("verdictDetail");
    type("message", "01 03 00 00 00 0A 12 34");
    EXPECT_TRUE(textOf("verdictDetail").contains("ends in 12 34, but its data needs C5 CD"));
}

TEST_F(Paste, TheChooserKnowsTheNamesThatTheFieldDoes) {
    type("generator", "CRC-CCITT");
    takeOffer("generator", "CCITT models");
    const auto* list = find<QTreeWidget>("modelList");
    EXPECT_FALSE(list->findItems("CRC-16/XMODEM", Qt::MatchExactly).front()->isHidden());
    find<QLineEdit>("modelSearch")->setText("CRC-CCITT (0xFFFF)");
    EXPECT_EQ(list->currentItem()->text(0), "CRC-16/IBM-3740");
    EXPECT_TRUE(find<QAbstractButton>("useModel")->isEnabled());
    find<QLineEdit>("modelSearch")->setText("no such model");
    EXPECT_FALSE(find<QAbstractButton>("useModel")->isEnabled());
}

TEST_F(Paste, TheCheckStringIsOfferedAsText) {
    for (const InputFormat format : {InputFormat::Bits, InputFormat::Hex}) {
        show({{"11", format}, "CRC-32"}, {sendPage});
        type("message", "123456789");
        takeOffer("message", "Read as text");
        EXPECT_EQ(messageHex(), "313233343536373839");
    }
}

TEST_F(Paste, AnSdCommandIsLedToItsModelAndItsLastByte) {
    const TypedBits command{"40 00 00 00 00", InputFormat::Hex};
    show({command, "x^7+x^3+1", {}, command.withText("40 00 00 00 00 95")}, {receivePage});
    takeOffer("generator", "CRC-7/MMC");
    EXPECT_TRUE(textOf("verdictTitle").endsWith("No error detected"));
    EXPECT_TRUE(textOf("verdictDetail").endsWith("as the byte 95."));
    showPage("send");
    playback().seek(static_cast<double>(playback().lastStep()));
    EXPECT_TRUE(textOf("narration").endsWith("as the byte 95."));
}

TEST_F(Paste, ButtonsUnderAGoodFieldAreNotSaidToFixTheOther) {
    type("generator", "CRC-CCITT");
    type("message", "10?1");
    ASSERT_FALSE(offersOf("generator").isEmpty());
    EXPECT_TRUE(textOf("narration").startsWith("Correct the marked field"));
}

class Student : public Paste, public testing::WithParamInterface<const char*> {
protected:
    Student() {
        applyLanguage(*findLanguage(GetParam()));
        settle();
    }
};

TEST_P(Student, GetsTheExamWordsRemainder) {
    for (const bool byOffer : {true, false}) {
        show({{"1"}, "10011"}, {receivePage});
        type("message", "11010110111011");
        EXPECT_EQ(find<QWidget>("verdict")->property("tone").toString(), "neutral");
        if (byOffer) {
            takeOffer("message", {});
        } else {
            click("typeWord");
        }
        EXPECT_TRUE(textOf("verdictTitle").endsWith(titleOf(Verdict::Detected)));
        EXPECT_TRUE(textOf("verdictDetail").contains("0101"));
    }
}

TEST_P(Student, LearnsWhichOrderOfModbusBytesIsRight) {
    type("message", "01 03 00 00 00 0A");
    takeOffer("message", "01 03");
    type("generator", "modbus");
    press(Qt::Key_D, Qt::ControlModifier);
    const auto* list = find<QListWidget>("matches");
    for (const auto& [seen, finding] :
         {std::pair("C5 CD", "These bytes are right, and in the right order."),
          std::pair("CD C5", "The bytes are in the wrong order: this model sends the low byte first.")}) {
        find<InputField>("identifySeen")->edit()->selectAll();
        QTest::keyClicks(find<InputField>("identifySeen")->edit(), seen);
        const QString wanted = QCoreApplication::translate("InspectTr", finding);
        ASSERT_TRUE(waitUntil([&] { return list->count() > 0 && list->item(0)->text().contains(wanted); }));
        EXPECT_TRUE(textOf("mismatchCause").contains("0xCDC5") && textOf("mismatchCause").contains("C5 CD"));
    }
}

INSTANTIATE_TEST_SUITE_P(Languages, Student, testing::Values("en", "pl", "es", "zh_CN"),
                         [](const auto& language) { return std::string(language.param); });

}  // namespace
}  // namespace crclab
