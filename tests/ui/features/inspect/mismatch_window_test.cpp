#include "tests/support/fit.h"
#include "tests/support/window.h"
#include "ui/features/inspect/model/inspect_setup.h"

namespace crclab {
namespace {

class Mismatch : public Window {
protected:
    void ask(const QString& seen) {
        InspectSetup setup;
        setup.part = InspectPart::Differs;
        setup.seen = seen;
        show(with({{"123456789", InputFormat::Text}, "CRC-32"}, setup), {pageNamed("inspect")});
        waitUntilIdle();
        EXPECT_EQ(clippedIn(&window).join(u'\n'), "");
    }
    QString differing() { return linesIn("mismatchValues", Ink::Paper).join(QString()); }
    QString fix() {
        return find<QWidget>("mismatchHeading")->parent()->findChild<QLabel*>("verdictDetail")->text();
    }
};

// The catalogue's check value is CBF43926.
TEST_F(Mismatch, TheBytesThatDifferAreMarkedAndTheFixIsGiven) {
    ask("0x340BC6D9");
    EXPECT_EQ(differing(), "340BC6D9");
    EXPECT_EQ(fix(), "XOR the result with 0xFFFFFFFF.");

    ask("-873187034");
    EXPECT_EQ(differing(), "");
    EXPECT_EQ(fix(), "Keep the value in an unsigned type.");

    ask("26 39 F5 CB");
    EXPECT_EQ(textOf("mismatchHeading"), "Nothing fits");
    EXPECT_EQ(differing(), "F5");
}

TEST_F(Mismatch, AnExactMatchOfAnotherModelIsNotCalledRight) {
    ask("0x340BC6D9");
    setGenerator(lesson, "1011");
    waitUntilIdle();
    EXPECT_EQ(textOf("mismatchHeading"), "CRC-32/JAMCRC");
    EXPECT_TRUE(textOf("mismatchCause")
                    .endsWith("If you wanted CRC-32/ISO-HDLC, it is wrong. The final XOR was left out."));
}

TEST_F(Mismatch, AnEmptyPaneOffersAnExample) {
    press(Qt::Key_D, Qt::ControlModifier);
    click("mismatchExample");
    waitUntilIdle();
    EXPECT_EQ(differing(), "CDC5");
    EXPECT_EQ(fix(), "Put the bytes of the CRC in the opposite order.");
}

}  // namespace
}  // namespace crclab
