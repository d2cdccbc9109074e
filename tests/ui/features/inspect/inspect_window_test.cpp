#include <QAbstractItemView>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QTextDocument>
#include <QTextDocumentFragment>

#include "core/inspect/files/example_capture.h"
#include "core/standard/catalogue.h"
#include "tests/support/archives.h"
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
        answerDialogs();
        waitFor("items");
    }
    void open(const std::string& contents) { open(QByteArray::fromStdString(contents)); }
    QString boardText(const char* label) {
        return window.findChild<ItemBoard*>()->findChild<QLabel*>(label)->text();
    }
    QString statusIn(int row) {
        return find<QAbstractItemView>("items")->model()->index(row, 3).data().toString();
    }
    void selectRow(int row) {
        find<QAbstractItemView>("items")->setCurrentIndex(
            find<QAbstractItemView>("items")->model()->index(row, 0));
        settle();
    }
    /// Whether the item's figures have text or a box in this colour.
    bool draws(Ink ink) {
        return std::ranges::any_of(QStringList{"itemBytes", "itemCrcs"}, [&](const QString& figure) {
            return std::ranges::any_of(find<FigureView>(figure)->drawing().marks,
                                       [ink](const Drawing::Mark& mark) {
                                           const auto* label = std::get_if<Label>(&mark);
                                           const auto* shape = std::get_if<Shape>(&mark);
                                           return (label != nullptr && label->ink == ink) ||
                                                  (shape != nullptr && shape->fill == ink);
                                       });
        });
    }
    std::string savedCopy(const QString& name) {
        answerFileDialog(scratch.filePath(name));
        click("saveCopy");
        EXPECT_TRUE(waitUntil([&] { return QFile::exists(scratch.filePath(name)); }));
        return contentsOf(scratch.filePath(name)).toStdString();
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

TEST_F(InspectWindow, OnlyARightFcsIsGreen) {
    open(exampleCapture());
    for (const int row : {0, 3, 5}) {
        selectRow(row);
        EXPECT_EQ(draws(Ink::Remainder) || draws(Ink::RemainderTint), row == 0) << row;
    }
}

TEST_F(InspectWindow, TheComputedCrcIsOfferedUnlessTheDataIsKnownToBeDamaged) {
    const std::string intact = reference::zipOf("a.txt", "Some words that are stored as they are.");
    open(reference::damagedAt(intact, 14));
    EXPECT_TRUE(boardText("verdictTitle").contains("only the stored CRC"));
    EXPECT_EQ(savedCopy("mended.pcap"), intact);
    waitUntilIdle();
    open(reference::damagedAt(intact, 40));
    waitUntilIdle();
    EXPECT_FALSE(find<QWidget>("saveCopy")->isVisible());
    open(exampleCapture());
    waitUntilIdle();
    selectRow(5);
    EXPECT_TRUE(find<QWidget>("saveCopy")->isVisible());
    EXPECT_TRUE(find<QWidget>("saveCopy")->toolTip().contains("only if you know"));
    savedCopy("hidden.pcap");
    waitUntilIdle();
    EXPECT_TRUE(window.notice().text().contains("no longer shows it")) << window.notice().text();
}

TEST_F(InspectWindow, DamageThatNoCrcShowsHasAVerdictOfItsOwn) {
    const std::string intact = reference::pngOf("pixels");
    open(intact);
    const auto* box =
        find<QWidget>("fileResults")->findChild<QWidget*>("verdict", Qt::FindDirectChildrenOnly);
    EXPECT_FALSE(box->isVisible());
    // The signature loses its CR. The file is opened as if it were a lesson.
    window.files().open(scratch.write("chart.png", QByteArray::fromStdString(intact).remove(4, 1)));
    waitUntilIdle();
    EXPECT_TRUE(box->isVisible());
    EXPECT_TRUE(box->findChild<QLabel*>("verdictDetail")->text().contains("line ends"));
    click("hideDiagnosis");
    EXPECT_FALSE(box->isVisible());
    window.findChild<ItemBoard*>()->findChild<QAbstractButton*>("verdictOffer")->click();
    EXPECT_TRUE(box->isVisible());
}

TEST_F(InspectWindow, OpenTakesACaptureTooAndSaveSaysThatTheLessonLacksIt) {
    window.files().open(scratch.write("lab.pcap", QByteArray::fromStdString(exampleCapture())));
    waitFor("items");
    answerFileDialog(scratch.filePath("lab.crclab"));
    window.findChild<QAction*>("save")->trigger();
    answerDialogs();
    EXPECT_TRUE(window.notice().text().contains("open “lab.pcap” again")) << window.notice().text();
}

TEST_F(InspectWindow, AClickerShowsAHiddenDiagnosis) {
    show(with({{"1"}, "11"}, InspectSetup{.showsExample = true, .hidesDiagnosis = true}),
         {pageNamed("inspect")});
    press(Qt::Key_F5);
    selectRow(3);
    find<QWidget>("items")->setFocus();
    press(Qt::Key_PageDown);
    EXPECT_EQ(find<QAbstractItemView>("items")->currentIndex().row(), 3);
    EXPECT_TRUE(statusIn(3).contains("one bit wrong"));
}

TEST_F(InspectWindow, AFrameInAGzipFileOpensAndIsCorrectedInACopy) {
    reference::Random random(17);
    std::vector<std::string> frames(3000);
    std::ranges::generate(frames, [&] { return reference::withFcs(reference::ethernetFrame(random, 1400)); });
    const std::string intact = reference::pcapOf(frames, reference::ethernetLink);
    const std::string file = reference::gzipOf(reference::damagedAt(intact, intact.size() - 99, "\x01"));
    open(reference::damagedAt(file, file.size() - 8));
    const auto shownBytes = [this] { return window.findChild<ItemBoard*>()->detail()->bytes; };
    for (const int row : {1500, 0, 2998, 700}) {
        selectRow(row);
        EXPECT_TRUE(shownBytes() == frames[static_cast<std::size_t>(row)]) << row;
    }
    selectRow(3000);
    EXPECT_TRUE(shownBytes().starts_with("\x1F\x8B"));
    selectRow(2999);
    EXPECT_TRUE(savedCopy("mended.pcap") == intact);
}

TEST_F(InspectWindow, AHiddenDiagnosisIsShownOnlyForTheItemThatAsks) {
    open(exampleCapture());
    click("hideDiagnosis");
    settle();
    EXPECT_EQ(find<QAbstractItemView>("items")->currentIndex().row(), 0);
    EXPECT_FALSE(find<QWidget>("itemFilter")->isVisible() || find<QWidget>("openInReceive")->isVisible());
    EXPECT_FALSE(textOf("fileSummary").contains("bad"));
    const QString question = boardText("verdictTitle") + boardText("verdictDetail");
    for (const int row : {0, 5, 3}) {
        selectRow(row);
        EXPECT_EQ(statusIn(row), "?");
        EXPECT_EQ(boardText("verdictTitle") + boardText("verdictDetail"), question);
        EXPECT_FALSE(draws(Ink::Error) || draws(Ink::Remainder) || find<QWidget>("saveCopy")->isVisible())
            << row;
    }
    const QByteArray exported =
        *makeExport({window.currentPage()->exportSources({}).front(), ExportFormat::Svg});
    EXPECT_FALSE(exported.contains("Damaged") || exported.contains("2 bad"));

    window.findChild<ItemBoard*>()->findChild<QAbstractButton*>("verdictOffer")->click();
    settle();
    EXPECT_TRUE(statusIn(3).contains("one bit wrong"));
    EXPECT_TRUE(draws(Ink::Error));
    EXPECT_EQ(statusIn(5), "?");
    window.findChild<QAction*>("undo")->trigger();
    settle();
    EXPECT_TRUE(statusIn(5).contains("bad"));
}

TEST_F(InspectWindow, ALessonThatHidesTheDiagnosisHasVersion7) {
    const std::vector<SavedScene> scenes{
        {"Lab",
         with({{"1"}, "11"}, InspectSetup{.showsExample = true, .hidesDiagnosis = true}),
         {pageNamed("inspect")}}};
    const QJsonObject json = lessonFormat().json(scenes);
    EXPECT_EQ(json["version"], 7);
    const auto read = lessonFormat().read(scratch.write("lab.crclab", QJsonDocument(json).toJson()));
    ASSERT_TRUE(read);
    EXPECT_TRUE(read->front().scene.setup<InspectSetup>().hidesDiagnosis);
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

TEST_F(InspectWindow, ALogOfTextFramesLeadsFromItsSumToItsModel) {
    const Scene own = lesson.scene();
    // Python's binascii.crc_hqx gave the check values.
    answerFileDialog(
        scratch.write("scale.log", "W+012.50kg0349\nW+012.75kg05D1\nW+100.00kgCBFE\nW+7.15kgB6ED\n"));
    window.findChild<QAction*>("inspectFile")->trigger();
    answerDialogs();
    waitFor("readAsFrames");
    click("readAsFrames");
    waitFor("useFoundModel");
    waitUntilIdle();
    EXPECT_TRUE(shown("recoverySteps").contains("W+012.50kg0349")) << shown("recoverySteps");
    click("useFoundModel");
    EXPECT_EQ(lesson.scene().generator, "CRC-16/XMODEM");
    EXPECT_TRUE(lesson.scene().message == (TypedBits{"W+012.50kg", InputFormat::Text}));
    EXPECT_TRUE(window.notice().text().contains("laid out differently")) << window.notice().text();
    window.findChild<QAction*>("undo")->trigger();
    EXPECT_TRUE(lesson.scene().message == own.message && lesson.scene().generator == own.generator);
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
