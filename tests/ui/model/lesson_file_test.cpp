#include "ui/model/lesson/lesson_file.h"

#include <QStringEncoder>

#include "tests/support/files.h"
#include "tests/support/reference.h"
#include "tests/support/scenes.h"
#include "ui/features/analyse/model/analysis_setup.h"
#include "ui/features/correct/model/correct_part.h"
#include "ui/features/correct/model/transmission.h"
#include "ui/features/guided/model/guided_setup.h"
#include "ui/model/settings/recovery.h"
#include "ui/shell/pages/examples.h"

namespace crclab {
namespace {

QString sampleLesson(int version) {
    return QString(CRCLAB_SOURCE "/tests/data/lesson-v%1.crclab").arg(version);
}

/// Expects the sample of this version to be read as `scenes`, and `scenes` to be written as that file.
void expectRoundTrip(int version, const std::vector<SavedScene>& scenes) {
    EXPECT_EQ(*lessonFormat().read(sampleLesson(version)), scenes);
    EXPECT_EQ(QJsonDocument::fromJson(*lessonFormat().text(scenes)),
              QJsonDocument::fromJson(contentsOf(sampleLesson(version))));
}

/// Expects the sample of this version to be refused for `cause` once `from` is replaced with `to`.
void expectRefusedAfter(int version, const char* from, const char* to, const char* cause) {
    const QByteArray changed = contentsOf(sampleLesson(version)).replace(from, to);
    EXPECT_TRUE(lessonFormat().readText(changed).failure().message.contains(cause)) << to;
}

TEST(LessonFile, Version1OpensWhole) {
    const std::vector<SavedScene> expected{
        {"Dzielenie 除法 <b>&%$_\\",
         {{"M = 100 100"}, "x^3 + x^2 + 1"},
         {sendPage,
          7,
          {PaperLayout::Spanish, ZeroRows::Skipped, true, SerialForm::Divider, idOf(CorrectPart::Decoder)}}},
        {"=1+1",
         with({{"Hi", InputFormat::Text},
               "0x07",
               reference::bits("1000001"),
               TypedBits{"28 3C", InputFormat::Hex},
               2},
              NoiseSetup{0.25, 9}),
         {receivePage,
          std::nullopt,
          {PaperLayout::Sliding, ZeroRows::Shown, false, SerialForm::Premultiplied,
           idOf(CorrectPart::Decoder)}}},
        {"",
         with({.message = {"1011"}, .generator = "100101", .parityFlipped = true},
              CorrectSetup{true, {"校验", TextEncoding::Gb2312, WordNoise::TwoBits, 4}}),
         {pageNamed("correct"),
          2,
          {PaperLayout::Bracket, ZeroRows::Shown, false, SerialForm::Divider,
           idOf(CorrectPart::Transmission)}}},
        {"Frame",
         with({.message = {"żó", InputFormat::Text, TextEncoding::Windows1250},
               .generator = "CRC-16/MODBUS",
               .stages = {.init = false}},
              SendSetup{{{"first", 8}, {"second", 8}}},
              AnalysisSetup{64, {"1011", "CRC-8"}, ChartKind::Bursts, 0.25, 3}),
         {sendPage, 1}}};
    expectRoundTrip(1, expected);
}

TEST(LessonFile, OpensAsNotepadSavesIt) {
    const Scratch scratch;
    const QString text = QString::fromUtf8(contentsOf(sampleLesson(1))).replace("\n", "\r\n");
    for (const auto encoding :
         {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE}) {
        const auto scenes = lessonFormat().read(
            scratch.write("a.crclab", QStringEncoder(encoding, QStringConverter::Flag::WriteBom)(text)));
        ASSERT_TRUE(scenes) << scenes.failure().message;
        EXPECT_EQ(*scenes, *lessonFormat().read(sampleLesson(1)));
    }
}

TEST(LessonFile, KeepsUnreadableInputsAndHeavyNoise) {
    const Scratch scratch;
    const std::vector<SavedScene> scenes{
        {.scene = {{"10 2"}, "x^", reference::bits(reference::Random(17).generator(5000))}}};
    EXPECT_EQ(*lessonFormat().read(scratch.write("a.crclab", *lessonFormat().text(scenes))), scenes);
}

TEST(LessonFile, Version2OpensWhole) {
    const std::vector<SavedScene> expected{
        {"A code",
         with({{"1011"}, "101"}, PracticeSetup{{ExerciseKind::Check, 2, 4821}}),
         {pageNamed("practise")}},
        {"My own",
         with({{"1011"}, "101"}, PracticeSetup{{ExerciseKind::Register, 1, 3}, true}),
         {pageNamed("practise")}}};
    expectRoundTrip(2, expected);
}

TEST(LessonFile, Version3OpensWhole) {
    const std::vector<SavedScene> expected{
        {.name = "Words",
         .scene = {.message = {"uint16_t w[] = {1, 2};",
                               InputFormat::Hex,
                               TextEncoding::Utf8,
                               {Assumption::LittleEndian}},
                   .generator = "101",
                   .wordSetAside = TypedBits{"AQID", InputFormat::Base64}}},
        {.name = "Lists",
         .scene = {.message = {"體", InputFormat::Text, TextEncoding::Gbk},
                   .generator = "101",
                   .word = TypedBits{"1, -2", InputFormat::Decimal}}}};
    expectRoundTrip(3, expected);
}

TEST(LessonFile, Version4OpensWhole) {
    const std::vector<SavedScene> expected{
        {"Only the circuit",
         {.message = {"100100"}, .generator = "1101", .slide = {"Watch <b>r₂</b> & the gate", {2, 7}}},
         {sendPage, 2, {.maximized = circuitViewId, .stepSize = StepSize::Subtraction}}},
        {"</script>{{data}}",
         {{"1"}, "1101"},
         {pageNamed("analyse"), std::nullopt, {.maximized = ViewId("guarantees")}}}};
    expectRoundTrip(4, expected);
    expectRefusedAfter(4, "\"from\": 2", "\"from\": 8", "scenes[0].from must not come after");
}

TEST(LessonFile, Version6OpensWhole) {
    const std::vector<SavedScene> expected{
        {"Check bits first",
         {.message = {"0111"},
          .generator = "1101",
          .order = BitOrder::LowFirst,
          .coding = {.preset = reference::bits("101")}},
         {sendPage, 2, {.mirroredCircuit = true}}},
        {"Factors",
         with({.message = {"1101"}, .generator = "1011", .coding = {true}},
              CorrectSetup{.cycle = {15, reference::bits("10011")}},
              PracticeSetup{{ExerciseKind::Matrix, 2, 7}}),
         {pageNamed("correct"), std::nullopt, {.part = idOf(CorrectPart::Generators)}}}};
    expectRoundTrip(6, expected);
    EXPECT_EQ(SceneValues(expected.front().scene).generator().value.generator.bits(),
              reference::bits("1011"));
    expectRefusedAfter(6, "\"length\": 15", "\"length\": 1", "scenes[1].cycle.length must be at least 2");
}

TEST(LessonFile, Version7OpensWhole) {
    const AnalysisSetup setup{.length = 12'000,
                              .compared = {"CRC-8", "CRC-16/XMODEM"},
                              .zooms = {{ChartKind::Distance, {AxisRange{100, 100'000}, AxisRange{1.5, 8}}},
                                        {ChartKind::Probability, {AxisRange{0.0001, 1}}}},
                              .hidden = {1}};
    const std::vector<SavedScene> expected{
        {"Short frames",
         with(with({{"1"}, "CRC-32"}, setup), CorrectSetup{.upTo = 3}),
         {pageNamed("analyse"), std::nullopt}},
        {"Fool it",
         with(with({{"1001"}, "1011"}, GuidedSetup{"Flip bits.", Goal::Fool, "Well done."}),
              PracticeSetup{{ExerciseKind::Detection, 2, 7}}),
         {pageNamed("guided")}}};
    expectRoundTrip(7, expected);
    expectRefusedAfter(7, R"("fool")", R"("trick")", "guided.goal must be one of");
    expectRefusedAfter(7, "[ 100, ", "[ 0, ", "analysis.zoom.distance.x takes two numbers above 0");
    expectRefusedAfter(7, "[ 1.5, 8 ]", "[ 8, 1.5 ]", "analysis.zoom.distance.y takes two numbers from 0");
    expectRefusedAfter(7, "[ 2 ]", "[ 2, 2 ]", "analysis.hidden takes a list");
}

TEST(LessonFile, EachErrorIsNamed) {
    const Scratch scratch;
    const QByteArray good = contentsOf(sampleLesson(1));
    const auto changed = [&good](const char* from, const char* to) {
        return QByteArray(good).replace(from, to);
    };
    const std::vector<std::pair<QByteArray, const char*>> cases{
        {"", "empty"},
        {good.left(300), "cut short at line"},
        {QByteArray(5000, '['), "nested too deeply"},
        {QByteArray(maxLessonBytes + 1, ' '), "larger than the limit"},
        {"[1]", "not a CRC Lab lesson"},
        {changed("\"version\": 1", "\"version\": 8"), "newer CRC Lab"},
        {changed("\"version\": 1", "\"version\": \"1\""), "version must be"},
        {R"({"format": "crclab-lesson", "version": 1, "scenes": []})", "1 to 1000 scenes"},
        {changed("\"generator\": \"0x07\"", "\"generator\": 7"), "scenes[1].generator must be a text"},
        {changed("\"clock\": 7", "\"clock\": -1"), "scenes[0].clock must be a number"},
        {changed("\"clock\": 7", "\"clock\": 1.5"), "whole number"},
        {changed("sliding", "slide"), "bracket, spanish, polish, sliding"},
        {changed("insertedZeros", "insertedZero"), "scenes[1].insertedZero is not a key"},
        {changed("x^6 + 1", "x^6 +"), "scenes[1].errors: Position 6"}};
    for (const auto& [contents, cause] : cases) {
        const auto result = lessonFormat().read(scratch.write("bad.crclab", contents));
        ASSERT_FALSE(result) << cause;
        EXPECT_TRUE(result.failure().message.contains(cause)) << result.failure().message;
    }
}

TEST(LessonFile, EveryBuiltInNameIsTranslated) {
    const std::vector<SavedScene> english = examples();
    applyLanguage(*findLanguage("zh_CN"));
    const std::vector<SavedScene> chinese = examples();
    for (std::size_t index = 0; index < english.size(); ++index) {
        EXPECT_NE(chinese[index].name, english[index].name);
    }
}

TEST(Recovery, TheCopyOfARunningWindowIsNotOfferedAndAnOrderlyEndLeavesNone) {
    const Scratch scratch;
    {
        Recovery running(scratch.path(), lessonFormat());
        running.keep(*lessonFormat().read(sampleLesson(1)), "lecture.crclab");
        EXPECT_FALSE(QDir(scratch.path()).isEmpty());
        EXPECT_FALSE(Recovery(scratch.path(), lessonFormat()).findOrphan());
    }
    EXPECT_TRUE(QDir(scratch.path()).isEmpty());
}

}  // namespace
}  // namespace crclab
