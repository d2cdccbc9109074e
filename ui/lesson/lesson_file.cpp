#include "ui/lesson/lesson_file.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>

#include <algorithm>
#include <limits>

#include "core/notation/write.h"
#include "ui/files/json_reader.h"
#include "ui/language/tr.h"
#include "ui/practice/practice_text.h"
#include "ui/scene/choice_words.h"
#include "ui/text/failure_text.h"

namespace crclab {
namespace {

constexpr int lessonVersion = 3;
constexpr const char* lessonMark = "crclab-lesson";
constexpr std::size_t mostInsertedZeros = 64;
constexpr std::size_t longestWord = maxMessageBits + maxDegree + mostInsertedZeros;
constexpr std::size_t longestSpelledError = 32;  // terms; more are written as bits

constexpr Keywords<TextEncoding, 2> wordEncodings{
    {{{"UTF-8", TextEncoding::Utf8}, {"GB2312", TextEncoding::Gb2312}}}};
constexpr Keywords<WordNoise, 4> noiseWords{{{{"none", WordNoise::None},
                                              {"one", WordNoise::OneBit},
                                              {"two", WordNoise::TwoBits},
                                              {"random", WordNoise::Random}}}};

constexpr auto stageKeys =
    std::to_array<std::pair<const char*, bool StageSwitches::*>>({{"refin", &StageSwitches::reflectIn},
                                                                  {"init", &StageSwitches::init},
                                                                  {"refout", &StageSwitches::reflectOut},
                                                                  {"xorout", &StageSwitches::xorOut}});

TypedBits readTypedBits(JsonReader reader) {
    reader.require("text");
    TypedBits typed{*reader.text("text"), reader.choice("as", formatWords).value_or(InputFormat::Bits),
                    reader.choice("encoding", encodingWords).value_or(TextEncoding::Utf8)};
    if (const auto words = reader.text("reading")) {
        const auto assumptions = assumptionsNamed(*words);
        if (!assumptions) {
            throw FileError{Tr::tr("%1 must be one of: %2.")
                                .arg(reader.pathOf("reading"), assumptionWords.all().join(", "))};
        }
        typed.assumptions = *assumptions;
    }
    reader.finish();
    return typed;
}

QJsonObject jsonOf(const TypedBits& typed) {
    QJsonObject json{{"text", typed.text}, {"as", formatWords.of(typed.format)}};
    if (typed.encoding != TextEncoding::Utf8) {
        json["encoding"] = encodingWords.of(typed.encoding);
    }
    if (!typed.assumptions.empty()) {
        json["reading"] = wordsFor(typed.assumptions);
    }
    return json;
}

std::vector<FrameField> readFields(JsonReader& reader) {
    constexpr qsizetype mostFields = 32;
    const QJsonValue list = reader.take("fields");
    if (!list.isUndefined() && (!list.isArray() || list.toArray().size() > mostFields)) {
        throw FileError{
            Tr::tr("%1 must be a list of at most %2.").arg(reader.pathOf("fields")).arg(mostFields)};
    }
    std::vector<FrameField> fields;
    for (const auto& value : list.toArray()) {
        JsonReader field(value, reader.pathOf(QStringLiteral("fields[%1]").arg(fields.size())));
        field.require("name");
        field.require("bits");
        fields.push_back({*field.text("name"), *field.count("bits", maxMessageBits)});
        field.finish();
    }
    return fields;
}

AnalysisSetup readAnalysis(JsonReader reader) {
    AnalysisSetup setup{reader.count("length", maxMessageBits)};
    const QJsonValue compared = reader.take("compare");
    setup.compared = compared.toVariant().toStringList();
    if (!compared.isUndefined() && (compared != QJsonArray::fromStringList(setup.compared) ||
                                    setup.compared.size() > AnalysisSetup::mostCompared)) {
        throw FileError{Tr::tr("%1 must be a list of at most %2.")
                            .arg(reader.pathOf("compare"))
                            .arg(AnalysisSetup::mostCompared)};
    }
    for (const QString& text : std::as_const(setup.compared)) {
        if (const auto generator = readCode(text); !generator) {
            throw FileError{reader.pathOf("compare") + ": " + describe(generator.failure(), Medium::Window)};
        }
    }
    setup.chart = reader.choice("chart", chartWords).value_or(setup.chart);
    setup.rate = reader.number("rate", 1).value_or(setup.rate);
    setup.seed =
        static_cast<std::uint32_t>(reader.count("seed", NoiseSetup::highestSeed).value_or(setup.seed));
    if (setup.length == 0 || setup.rate < AnalysisSetup::lowestRate ||
        setup.rate > AnalysisSetup::highestRate) {
        throw FileError{Tr::tr("%1 must be above 0, and a rate at most one half.")
                            .arg(reader.pathOf(setup.length == 0 ? "length" : "rate"))};
    }
    reader.finish();
    return setup;
}

QJsonObject jsonOf(const AnalysisSetup& setup) {
    QJsonObject json{{"compare", QJsonArray::fromStringList(setup.compared)},
                     {"chart", chartWords.of(setup.chart)},
                     {"rate", setup.rate},
                     {"seed", static_cast<qint64>(setup.seed)}};
    if (setup.length) {
        json["length"] = static_cast<qint64>(*setup.length);
    }
    return json;
}

PracticeSetup readPractice(JsonReader reader) {
    reader.require("code");
    const QString typed = *reader.text("code");
    const auto code = ExerciseCode::read(typed.toStdString());
    if (!code) {
        throw FileError{reader.pathOf("code") + ": " + describeBadCode(typed)};
    }
    const bool own = reader.flag("own").value_or(false);
    reader.finish();
    return {*code, own};
}

bool needsVersion3(const TypedBits& typed) {
    return typed.format == InputFormat::Decimal || typed.format == InputFormat::Base64 ||
           !typed.assumptions.empty() || typed.encoding == TextEncoding::Gbk ||
           typed.encoding == TextEncoding::Ascii;
}

/// Each version only added to the one before, so a lesson that uses none of it stays open to older programs.
int versionFor(const std::vector<SavedScene>& scenes) {
    if (std::ranges::any_of(scenes, [](const SavedScene& saved) {
            const Scene& scene = saved.scene;
            return scene.wordSetAside || needsVersion3(scene.message) ||
                   (scene.word && needsVersion3(*scene.word));
        })) {
        return 3;
    }
    const bool practises = std::ranges::any_of(scenes, [](const SavedScene& saved) {
        return saved.page == "practise" || saved.scene.practice != PracticeSetup();
    });
    return practises ? 2 : 1;
}

Scene readInputs(JsonReader& reader) {
    reader.require("message");
    reader.require("generator");
    Scene scene{readTypedBits(reader.child("message")), *reader.text("generator")};
    if (reader.has("received")) {
        scene.word = readTypedBits(reader.child("received"));
    }
    if (reader.has("receivedSetAside")) {
        scene.wordSetAside = readTypedBits(reader.child("receivedSetAside"));
    }
    if (const auto errors = reader.text("errors")) {
        const auto reading = readBits(errors->toStdString(), longestWord);
        if (!reading) {
            throw FileError{reader.pathOf("errors") + ": " + describe(reading.failure(), Medium::Window)};
        }
        scene.flips = reading->bits.trimmed();
    }
    scene.insertedZeros = reader.count("insertedZeros", mostInsertedZeros).value_or(0);
    scene.parity = reader.flag("parity").value_or(false);
    scene.parityFlipped = reader.flag("parityFlipped").value_or(false);
    scene.fields = readFields(reader);
    scene.analysis = reader.has("analysis") ? readAnalysis(reader.child("analysis")) : AnalysisSetup();
    scene.practice = reader.has("exercise") ? readPractice(reader.child("exercise")) : PracticeSetup();
    if (reader.has("stages")) {
        JsonReader stages = reader.child("stages");
        for (const auto& [key, stage] : stageKeys) {
            scene.stages.*stage = stages.flag(key).value_or(true);
        }
        stages.finish();
    }
    if (reader.has("noise")) {
        JsonReader noise = reader.child("noise");
        scene.noise = {noise.number("rate", 1).value_or(scene.noise.rate),
                       static_cast<std::uint32_t>(noise.count("seed", NoiseSetup::highestSeed).value_or(1))};
        noise.finish();
    }
    if (reader.has("transmission")) {
        JsonReader child = reader.child("transmission");
        TransmissionSetup& setup = scene.transmission;
        setup = {child.text("text").value_or(setup.text),
                 child.choice("encoding", wordEncodings).value_or(setup.encoding),
                 child.choice("noise", noiseWords).value_or(setup.noise),
                 static_cast<std::uint32_t>(
                     child.count("seed", std::numeric_limits<std::uint32_t>::max()).value_or(1))};
        child.finish();
    }
    return scene;
}

SavedScene readScene(JsonReader reader) {
    SavedScene saved{
        reader.text("name").value_or(QString()),
        reader.choice("page", {"send", "receive", "correct", "analyse", "practise"}).value_or("send")};
    if (reader.peek("clock").isString()) {
        reader.choice("clock", {"end"});
    }
    saved.step = reader.count("clock", longestWord);
    saved.scene = readInputs(reader);
    saved.layout = reader.choice("layout", layoutWords);
    saved.zeroRows = reader.choice("zeroRows", zeroRowWords);
    saved.powers = reader.flag("powers");
    saved.form = reader.choice("circuit", formWords);
    saved.part = reader.choice("part", correctPartWords);
    reader.finish();
    return saved;
}

QJsonObject jsonOf(const SavedScene& saved) {
    const Scene& scene = saved.scene;
    const TransmissionSetup& sent = scene.transmission;
    QJsonObject json{{"name", saved.name},
                     {"page", saved.page},
                     {"clock", saved.step ? QJsonValue(static_cast<qint64>(*saved.step)) : QJsonValue("end")},
                     {"message", jsonOf(scene.message)},
                     {"generator", scene.generator}};
    const auto putIf = [&json](bool wanted, const char* key, const QJsonValue& value) {
        if (wanted) {
            json[QLatin1String(key)] = value;
        }
    };
    const auto putWord = [&putIf](const char* key, const auto& words, const auto& value) {
        putIf(value.has_value(), key, value ? words.of(*value) : QString());
    };
    putIf(scene.word.has_value(), "received", jsonOf(scene.word.value_or(TypedBits())));
    putIf(scene.wordSetAside.has_value(), "receivedSetAside",
          jsonOf(scene.wordSetAside.value_or(TypedBits())));
    putIf(
        !scene.flips.isZero(), "errors",
        qString(scene.flips.weight() <= longestSpelledError ? writePolynomial(scene.flips, PowerStyle::Caret)
                                                            : scene.flips.digits()));
    putIf(scene.insertedZeros > 0, "insertedZeros", static_cast<qint64>(scene.insertedZeros));
    QJsonObject stages;
    for (const auto& [key, stage] : stageKeys) {
        stages[QLatin1String(key)] = scene.stages.*stage;
    }
    putIf(scene.stages != StageSwitches(), "stages", stages);
    QJsonArray fields;
    for (const FrameField& field : scene.fields) {
        fields.append(QJsonObject{{"name", field.name}, {"bits", static_cast<qint64>(field.bits)}});
    }
    putIf(!fields.isEmpty(), "fields", fields);
    putIf(scene.analysis != AnalysisSetup(), "analysis", jsonOf(scene.analysis));
    putIf(scene.practice != PracticeSetup(), "exercise",
          QJsonObject{{"code", qString(scene.practice.code.text())}, {"own", scene.practice.own}});
    putIf(scene.parity, "parity", true);
    putIf(scene.parityFlipped, "parityFlipped", true);
    putIf(scene.noise != NoiseSetup(), "noise",
          QJsonObject{{"rate", scene.noise.rate}, {"seed", static_cast<qint64>(scene.noise.seed)}});
    putIf(sent != TransmissionSetup(), "transmission",
          QJsonObject{{"text", sent.text},
                      {"encoding", encodingWords.of(sent.encoding)},
                      {"noise", noiseWords.of(sent.noise)},
                      {"seed", static_cast<qint64>(sent.seed)}});
    putIf(saved.powers.has_value(), "powers", saved.powers.value_or(false));
    putWord("layout", layoutWords, saved.layout);
    putWord("zeroRows", zeroRowWords, saved.zeroRows);
    putWord("circuit", formWords, saved.form);
    putWord("part", correctPartWords, saved.part);
    return json;
}

std::vector<SavedScene> parseLesson(const QByteArray& text) {
    QJsonParseError error{};
    const QJsonDocument document = QJsonDocument::fromJson(text, &error);
    if (text.trimmed().isEmpty()) {
        throw FileError{Tr::tr("The file is empty.")};
    }
    if (error.error == QJsonParseError::DeepNesting) {
        throw FileError{Tr::tr("Its brackets are nested too deeply.")};
    }
    if (error.error != QJsonParseError::NoError) {
        throw FileError{Tr::tr("It is not valid JSON: it is damaged or cut short at line %1.")
                            .arg(text.left(error.offset).count('\n') + 1)};
    }
    JsonReader root(document.object(), {});
    if (root.take("format") != lessonMark) {
        throw FileError{Tr::tr("It is not a CRC Lab lesson.")};
    }
    root.require("version");
    if (const double version = root.peek("version").toDouble(); version > lessonVersion) {
        throw FileError{Tr::tr("It was saved by a newer CRC Lab, in version %1 of the format; this one reads "
                               "up to version %2.")
                            .arg(version)
                            .arg(lessonVersion)};
    }
    if (const QJsonValue version = root.take("version");
        version != 1 && version != 2 && version != lessonVersion) {
        throw FileError{Tr::tr("%1 must be one of: %2.").arg("version", "1, 2, 3")};
    }
    const QJsonArray list = root.take("scenes").toArray();
    if (list.isEmpty() || static_cast<std::size_t>(list.size()) > maxScenes) {
        throw FileError{Tr::tr("A lesson holds a list of 1 to %n scene(s).", nullptr, howMany(maxScenes))};
    }
    root.finish();
    std::vector<SavedScene> scenes;
    for (const auto& scene : list) {
        scenes.push_back(readScene({scene, QStringLiteral("scenes[%1]").arg(scenes.size())}));
    }
    return scenes;
}

}  // namespace

Result<std::vector<SavedScene>, FileError> readLesson(const QString& path) {
    const auto text = readTextFile(path, maxLessonBytes);
    if (!text) {
        return text.failure();
    }
    auto scenes = readLessonText(text->toUtf8());
    if (!scenes) {
        return FileError{
            Tr::tr("Cannot open “%1”: %2").arg(QDir::toNativeSeparators(path), scenes.failure().message)};
    }
    return scenes;
}

Result<std::vector<SavedScene>, FileError> readLessonText(const QByteArray& utf8) {
    try {
        return parseLesson(utf8);
    } catch (const FileError& cause) {
        return cause;
    }
}

Result<QByteArray, FileError> lessonText(const std::vector<SavedScene>& scenes) {
    QJsonArray list;
    for (const SavedScene& scene : scenes) {
        list.append(jsonOf(scene));
    }
    QByteArray text =
        QJsonDocument({{"format", lessonMark}, {"version", versionFor(scenes)}, {"scenes", list}}).toJson();
    if (static_cast<std::size_t>(text.size()) > maxLessonBytes) {
        return FileError{Tr::tr("The lesson is larger than the limit of %n byte(s). Remove some scenes.",
                                nullptr, howMany(maxLessonBytes))};
    }
    return text;
}

}  // namespace crclab
