#include "tests/support/fit.h"
#include "tests/support/window.h"

namespace crclab {
namespace {

// The check value CBF43926 and the residue DEBB20E3 are the catalogue's.
TEST_F(Window, AStandardCrcIsReceivedAsBytes) {
    show({{"123456789", InputFormat::Text}, "CRC-32"}, {receivePage});
    settle();
    EXPECT_FALSE(find<QWidget>("division")->isVisible());
    EXPECT_EQ(linesIn("frame", Ink::Remainder).last(), "2639F4CB");
    EXPECT_EQ(linesIn("word", Ink::Message), QStringList({"00110001", "10001100"}));
    EXPECT_TRUE(shown("frameNotes").contains("C704DD7B"));
    EXPECT_TRUE(shown("frameNotes").contains("DEBB20E3 ✓")) << shown("frameNotes");

    clickBit("frame", 16);  // the lowest bit of the third byte
    clickBit("word", 23);   // and its highest
    EXPECT_EQ(linesIn("frame", Ink::Paper), QStringList{"B2"});
    EXPECT_EQ(textOf("verdictTitle"), "✗ Error detected");

    click("showDivision");
    EXPECT_TRUE(find<QWidget>("division")->isVisible());
    click("showBytes");
    EXPECT_TRUE(find<QWidget>("frame")->isVisible());
}

TEST_F(Window, ALongFrameShowsItsDamageAndItsCrc) {
    Bits error;
    error.flipPower(24'000);
    show({{QString(5000, u'A'), InputFormat::Text}, "CRC-16/XMODEM", error}, {receivePage});
    settle();
    EXPECT_EQ(linesIn("frame", Ink::Paper), QStringList{"40"});
    EXPECT_TRUE(shown("frame").contains("CRC"));
    EXPECT_EQ(clippedIn(&window).join(u'\n'), "");
}

}  // namespace
}  // namespace crclab
