#include <QListWidget>
#include <QTreeWidget>

#include "tests/support/layout.h"
#include "tests/support/window.h"
#include "ui/figures/word/stage_figure.h"

namespace crclab {
namespace {

class RealCrc : public Window {
protected:
    RealCrc() { show({{"123456789", InputFormat::Text}, "CRC-32/ISO-HDLC"}); }

    void toggle(ModelStage stage) { clickOn("stages", Target::word(static_cast<std::size_t>(stage))); }
};

TEST_F(RealCrc, EachSwitchChangesOneStage) {
    EXPECT_TRUE(textOf("narration")
                    .endsWith("CBF43926 follows the message on the wire, low byte first: 26 39 F4 CB."));
    toggle(ModelStage::XorOut);
    EXPECT_TRUE(textOf("narration").contains("340BC6D9"));
    toggle(ModelStage::ReflectIn);
    toggle(ModelStage::ReflectOut);
    EXPECT_TRUE(textOf("narration").contains("0376E6E7"));
    toggle(ModelStage::Init);
    EXPECT_TRUE(textOf("narration").contains("89A1897F"));
}

TEST_F(RealCrc, EachStageIsAStepWithItsOwnSentence) {
    press(Qt::Key_Home);
    QStringList steps;
    for (const std::size_t step : {0, 1, 2, 3, 107, 108, 109, 110}) {
        playback().seek(static_cast<double>(step));
        steps.append(textOf("step"));
    }
    EXPECT_EQ(steps.join('|'),
              "Message|Reflect input|Initial value|Clock 1 of 104|Done in 104 clocks|Reflect output|Final "
              "XOR|On the wire");
    playback().seek(1);
    EXPECT_TRUE(linesIn("stages").last().startsWith("after1000110001001100"));
}

TEST_F(RealCrc, ReceiveShowsTheResidueAndCatchesLeadingZeros) {
    showPage("receive");
    EXPECT_TRUE(textOf("narration").contains("DEBB20E3"));
    click("fool");
    EXPECT_TRUE(textOf("verdictTitle").endsWith("Corrupted but undetected"));
    click("clearFlips");
    choose(find<QMenu>("zeros"), "1 zero");
    EXPECT_TRUE(textOf("verdictTitle").endsWith("Error detected"));
}

TEST_F(RealCrc, TheChooserSearchesAndTakesCustomParameters) {
    type("generator", "CCITT");
    press(Qt::Key_K, Qt::ControlModifier);
    EXPECT_TRUE(textOf("modelNote").contains("several models"));
    const auto* list = find<QTreeWidget>("modelList");
    EXPECT_EQ(list->topLevelItemCount(), 113);
    find<QLineEdit>("modelSearch")->setText("modbus");
    EXPECT_EQ(list->currentItem()->text(0), "CRC-16/MODBUS");
    find<QLineEdit>("modelInit")->setText("0x1234");
    QTest::mouseClick(find<QAbstractButton>("useModel"), Qt::LeftButton);
    EXPECT_EQ(lesson.scene().generator,
              "width=16 poly=0x8005 init=0x1234 refin=true refout=true xorout=0x0000");
}

TEST_F(RealCrc, AClickOnAMatchLoadsItsExplanation) {
    press(Qt::Key_D, Qt::ControlModifier);
    QTest::keyClicks(find<InputField>("identifySeen")->edit(), "89a1897f");
    auto* list = find<QListWidget>("matches");
    ASSERT_TRUE(waitUntil([list] { return list->count() > 0; }));
    EXPECT_TRUE(list->item(0)->text().contains("plain division"));
    settle();
    click("openMatch");
    EXPECT_TRUE(textOf("narration").contains("89A1897F"));
}

TEST_F(RealCrc, NothingOverlapsInAnyStage) {
    for (const Language& language : languages()) {
        applyLanguage(language);
        for (const char* model : {"CRC-3/ROHC", "CRC-12/UMTS", "CRC-64/XZ", "CRC-82/DARC"}) {
            setGenerator(lesson, model);
            const auto figure = stageFigure(lesson.stagedMessage())({1330, stageFigureHeight});
            for (int stage = 0; stage <= static_cast<int>(ModelStage::Wire); ++stage) {
                const QRectF visible({}, figure->size());
                const std::size_t step = lesson.stagedMessage()->stepOf(static_cast<ModelStage>(stage));
                EXPECT_TRUE(isTidy(figure->draw({{step}, visible}), visible)) << model << stage;
            }
        }
    }
}

}  // namespace
}  // namespace crclab
