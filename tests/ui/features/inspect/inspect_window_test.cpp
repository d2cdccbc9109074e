#include <QAbstractItemView>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QTextDocument>
#include <QTextDocumentFragment>

#include "core/inspect/files/example_capture.h"
#include "core/standard/catalogue.h"
#include "tests/support/captures.h"
#include "tests/support/exported_file.h"
#include "tests/support/held_jobs.h"
#include "tests/support/window.h"
#include "ui/features/inspect/model/inspect_setup.h"
#include "ui/features/inspect/model/mismatch.h"
#include "ui/features/inspect/page/item_board.h"
#include "ui/render/export/export_job.h"
#include "ui/shell/pages/slides.h"

namespace crclab {
namespace {

class InspectWindow : public Window {
protected:
    void waitFor(const QString& widget) {
        ASSERT_TRUE(waitUntil([&] { return find<QWidget>(widget)->isVisible(); })) << widget;
        settle();
    }
    void open(const QByteArray& contents) {
        answerFileDialog(scratch.write(markupName + "mine.pcap", contents));
        window.findChild<QAction*>("inspectFile")->trigger();
        waitFor("items");
    }
};

TEST_F(InspectWindow, AFileOpensAtItsFirstBadFrameWhichACopyCorrects) {
    const QByteArray original = QByteArray::fromStdString(exampleCapture());
    open(original);
    EXPECT_EQ(find<QAbstractItemView>("items")->model()->rowCount(), 8);
    EXPECT_EQ(find<QAbstractItemView>("items")->currentIndex().row(), 3);
    const QString copy = scratch.filePath("mended.pcap");
    answerFileDialog(copy);
    click("saveCopy");
    ASSERT_TRUE(waitUntil([&copy] { return QFile::exists(copy); }));
    EXPECT_EQ(contentsOf(copy), QByteArray(original).replace("sAys", "says"));
    EXPECT_EQ(contentsOf(scratch.filePath(markupName + "mine.pcap")), original);
}

TEST_F(InspectWindow, AnEntrysNameIsNeverTakenForMarkup) {
    // A gzip member with a name and no data.
    const QByteArray name = "<h1>R&amp;D</h1>";
    open(QByteArray::fromHex("1f8b0808000000000003") + name + QByteArray::fromHex("0003000000000000000000"));
    waitUntilIdle();
    int toolTips = 0;
    for (const QWidget* widget : window.findChildren<QWidget*>()) {
        if (const QString tip = widget->toolTip(); tip.contains("h1")) {
            ++toolTips;
            EXPECT_TRUE(Qt::mightBeRichText(tip) &&
                        QTextDocumentFragment::fromHtml(tip).toPlainText().contains(name))
                << tip;
        }
        if (const auto* label = qobject_cast<const QLabel*>(widget);
            label != nullptr && label->text().contains(name)) {
            EXPECT_EQ(label->textFormat(), Qt::PlainText) << label->text();
        }
    }
    EXPECT_GT(toolTips, 0);
}

TEST_F(InspectWindow, FlippingTheMarkedBitBackIsARepair) {
    const QByteArray original = QByteArray::fromStdString(exampleCapture());
    open(original);
    clickBit("itemCrcs", 2);  // A and a differ in bit 5
    const QString detail = window.findChild<ItemBoard*>()->findChild<QLabel*>("verdictDetail")->text();
    EXPECT_TRUE(detail.contains("repairs this copy")) << detail;
    EXPECT_EQ(find<QAbstractButton>("saveCopy")->text(), "Save the repaired copy…");
    const QString copy = scratch.filePath("mended.pcap");
    answerFileDialog(copy);
    click("saveCopy");
    ASSERT_TRUE(waitUntil([&copy] { return QFile::exists(copy); }));
    EXPECT_EQ(contentsOf(copy), QByteArray(original).replace("sAys", "says"));
    waitFor("openInReceive");
    window.activateWindow();
    find<QAbstractButton>("openInReceive")->click();
    EXPECT_EQ(window.currentPage()->objectName(), "receive");
    EXPECT_TRUE(lesson.scene().flips.isZero());
}

TEST(MyCrcDiffers, ReadsBitsInTheScenesOrder) {
    // The bits of the byte 0x31, lowest power first. Its CRC-16/XMODEM is 0x2672.
    const TypedBits typed{"10001100"};
    const std::vector<Match> matches = explainMismatch(typed, BitOrder::LowFirst, *readSeenValue("0x2672"),
                                                       findModel("CRC-16/XMODEM")->model);
    ASSERT_FALSE(matches.empty());
    EXPECT_TRUE(matches.front().mistakes.empty());
    EXPECT_EQ(matches.front().crc()->model.name, "CRC-16/XMODEM");
    EXPECT_EQ(sceneFor(matches.front(), typed, BitOrder::LowFirst)->order, BitOrder::LowFirst);
}

TEST_F(InspectWindow, AFrameOpensInReceiveWithItsVerdict) {
    reference::Random random(17);
    const std::string frame = reference::withFcs(reference::ethernetFrame(random, 46));
    open(QByteArray::fromStdString(reference::pcapOf({frame, frame}, reference::ethernetLink)));
    click("openInReceive");
    EXPECT_EQ(window.currentPage()->objectName(), "receive");
    window.currentPage()->goTo({});
    settle();
    EXPECT_TRUE(textOf("narration").contains("DEBB20E3")) << textOf("narration");
}

TEST_F(InspectWindow, AFlippedBitIsReceivesErrorPattern) {
    reference::Random random(17);
    open(QByteArray::fromStdString(reference::pcapOf(
        {reference::withFcs(reference::ethernetFrame(random, 46))}, reference::ethernetLink)));
    clickBit("itemCrcs", 7);
    EXPECT_TRUE(find<QWidget>("clearItemFlips")->isVisible());
    click("openInReceive");
    EXPECT_EQ(lesson.scene().flips.digits(), '1' + std::string(511, '0'))
        << "the first byte's low bit is sent first";
}

TEST_F(InspectWindow, AFrameWithoutItsFcsOpensInSend) {
    reference::Random random(17);
    const std::string frame = reference::ethernetFrame(random, 20);
    open(QByteArray::fromStdString(reference::pcapOf({frame}, reference::ethernetLink)));
    click("openInReceive");
    EXPECT_EQ(window.currentPage()->objectName(), "send");
    EXPECT_EQ(QByteArray::fromHex(lesson.scene().message.text.toLatin1()).toStdString(),
              frame + std::string(26, '\0'));
}

TEST_F(InspectWindow, PastedFramesBecomeTheModelForCode) {
    showPage("inspect");
    click("part-unknown");
    find<QPlainTextEdit>("frames")->setPlainText(
        "01 03 00 00 00 0A C5 CD 0D 0A\n01 03 00 00 00 01 84 0A 0D 0A\n11 03 00 6B 00 03 76 87 0D 0A");
    waitFor("useFoundModel");
    click("useFoundModel");
    EXPECT_EQ(lesson.scene().message.text, "01 03 00 00 00 0A");
    EXPECT_EQ(window.currentPage()->objectName(), "code");
    EXPECT_EQ(lesson.scene().generator, "CRC-16/MODBUS");
}

TEST_F(InspectWindow, ALessonKeepsTheFramesAndTheValueSeen) {
    const auto scenes = lessonFormat().read(CRCLAB_SOURCE "/tests/data/lesson-v5.crclab");
    ASSERT_TRUE(scenes);
    EXPECT_TRUE(scenes->at(1).scene.setup<InspectSetup>() ==
                (InspectSetup{InspectPart::Unknown, true, "01 02 03\n04 05 06", 8, "C5 CD"}));
    EXPECT_EQ(lessonFormat().json({scenes->at(1)})["version"], 5);
}

TEST_F(InspectWindow, UndoBringsBackTheFramesThatAFileReplaced) {
    const auto frames = [this] { return lesson.scene().setup<InspectSetup>().frames; };
    showPage("inspect");
    click("part-unknown");
    find<QPlainTextEdit>("frames")->setPlainText("01 02 03");
    ASSERT_TRUE(waitUntil([&frames] { return frames() == "01 02 03"; }));
    answerFileDialog(scratch.write("log.txt", "04 05 06"));
    click("openFrames");
    EXPECT_EQ(frames(), "04 05 06");
    window.findChild<QAction*>("undo")->trigger();
    EXPECT_EQ(frames(), "01 02 03");
}

TEST_F(InspectWindow, NoSearchRunsOnTheWindowsThread) {
    {
        const HeldJobs held;
        show(with({{"123456789", InputFormat::Text}, "1101"},
                  InspectSetup{.part = InspectPart::Differs, .seen = "0xCBF43926"}),
             {pageNamed("inspect")});
        press(Qt::Key_E, Qt::ControlModifier);
        ASSERT_TRUE(waitUntil([this] { return textOf("exportStatus") == "Searching…"; }));
        settle();
        EXPECT_EQ(find<QListWidget>("matches")->count(), 0);
        EXPECT_TRUE(find<QLabel>("previewPicture")->pixmap().isNull());
    }
    waitUntilIdle();
    EXPECT_TRUE(find<QListWidget>("matches")->item(0)->text().contains("CRC-32/ISO-HDLC"));
    EXPECT_TRUE(waitUntil([this] { return !find<QLabel>("previewPicture")->pixmap().isNull(); }));
}

TEST(InspectExport, SearchesOnlyOnRequestAndKeepsNothingOfACancelledSearch) {
    for (const auto& [setup, finding] :
         {std::pair(InspectSetup{.part = InspectPart::Differs, .seen = "0xCBF43926"}, "CRC-32/ISO-HDLC"),
          std::pair(
              InspectSetup{
                  .part = InspectPart::Unknown,
                  .frames = "01 03 00 00 00 0A C5 CD\n01 03 00 00 00 01 84 0A\n11 03 00 6B 00 03 76 87"},
              "CRC-16/MODBUS")}) {
        const ExportSource source = *slideOf(
            {{}, with({{"123456789", InputFormat::Text}, "1101"}, setup), {pageNamed("inspect")}}, {}, {});
        int polls = 0;
        source.search([&polls] { return ++polls > 0; });
        EXPECT_GT(polls, 1) << "the search had run already, or cannot be cancelled";
        EXPECT_TRUE(makeExport({source, ExportFormat::Svg})->contains(finding));
    }
}

TEST(LessonExport, MakesItsSlidesOnlyOnRequestAndCanBeCancelled) {
    const ExportSource source = deferredLessonSource({{"A", {{"1"}, "11"}}, {"B", {{"10"}, "11"}}}, {}, {});
    EXPECT_TRUE(source.scenes.empty());
    EXPECT_EQ(source.complete([](std::size_t done, std::size_t /*total*/) { return done < 1; }).scenes.size(),
              1U);

    std::optional<ExportResult> written;
    ExportJob job;
    QObject::connect(&job, &ExportJob::finished, [&written](const ExportResult& file) { written = file; });
    job.start({withLastStepsOnly(source), ExportFormat::Slides});
    ASSERT_TRUE(waitUntil([&written] { return written.has_value(); }));
    EXPECT_TRUE(isPdfOf(**written, 2));
}

}  // namespace
}  // namespace crclab
