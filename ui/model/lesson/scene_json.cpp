#include "ui/model/lesson/scene_json.h"

#include <algorithm>
#include <array>

#include "core/notation/read_bits.h"
#include "core/notation/write.h"
#include "ui/model/files/input_file.h"
#include "ui/model/language/tr.h"
#include "ui/model/scene/choice_words.h"
#include "ui/model/text/failure_text.h"

namespace crclab {

namespace {

constexpr std::size_t mostInsertedZeros = 64;
constexpr std::size_t longestWord = maxMessageBits + maxDegree + mostInsertedZeros;
constexpr std::size_t mostSteps = 4 * longestWord;  // a program takes several steps per bit
constexpr std::size_t longestSpelledError = 32;     // an error with more terms is written as bits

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

bool needsVersion3(const TypedBits& typed) {
    return typed.format == InputFormat::Decimal || typed.format == InputFormat::Base64 ||
           !typed.assumptions.empty() || typed.encoding == TextEncoding::Gbk ||
           typed.encoding == TextEncoding::Ascii;
}

int versionOfInputs(const Scene& scene) {
    return scene.wordSetAside || needsVersion3(scene.message) || (scene.word && needsVersion3(*scene.word))
               ? 3
               : 1;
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
    scene.flips = readPolynomialAt(reader, "errors", longestWord);
    scene.insertedZeros = reader.count("insertedZeros", mostInsertedZeros).value_or(0);
    scene.parityFlipped = reader.flag("parityFlipped").value_or(false);
    if (reader.has("stages")) {
        JsonReader stages = reader.child("stages");
        for (const auto& [key, stage] : stageKeys) {
            scene.stages.*stage = stages.flag(key).value_or(true);
        }
        stages.finish();
    }
    return scene;
}

QJsonObject jsonOfInputs(const Scene& scene) {
    QJsonObject json{{"message", jsonOf(scene.message)}, {"generator", scene.generator}};
    if (scene.word) {
        json["received"] = jsonOf(*scene.word);
    }
    if (scene.wordSetAside) {
        json["receivedSetAside"] = jsonOf(*scene.wordSetAside);
    }
    if (!scene.flips.isZero()) {
        json["errors"] = qString(scene.flips.weight() <= longestSpelledError
                                     ? writePolynomial(scene.flips, BitOrder::HighFirst, PowerStyle::Caret)
                                     : scene.flips.digits());
    }
    if (scene.insertedZeros > 0) {
        json["insertedZeros"] = static_cast<qint64>(scene.insertedZeros);
    }
    if (scene.parityFlipped) {
        json["parityFlipped"] = true;
    }
    if (scene.stages != StageSwitches()) {
        QJsonObject stages;
        for (const auto& [key, stage] : stageKeys) {
            stages[QLatin1String(key)] = scene.stages.*stage;
        }
        json["stages"] = stages;
    }
    return json;
}

Staging readStaging(JsonReader& reader) {
    Staging staging{reader.text("caption").value_or(QString()),
                    {reader.count("from", mostSteps), reader.count("to", mostSteps)}};
    if (staging.caption.size() > Staging::longestCaption) {
        throw FileError{Tr::tr("%1: %2").arg(
            reader.pathOf("caption"), Tr::tr("The text is longer than the limit of %n character(s).", nullptr,
                                             Staging::longestCaption))};
    }
    if (staging.range.from.value_or(0) > staging.range.to.value_or(SIZE_MAX)) {
        throw FileError{Tr::tr("%1 must not come after %2.").arg(reader.pathOf("from"), reader.pathOf("to"))};
    }
    return staging;
}

/// The keys of a scene that version 4 added. Each is left out at its default.
QJsonObject jsonOfSlide(const Staging& staging, const SceneView& view) {
    QJsonObject json;
    if (!staging.caption.isEmpty()) {
        json["caption"] = staging.caption;
    }
    if (staging.range.from) {
        json["from"] = static_cast<qint64>(*staging.range.from);
    }
    if (staging.range.to) {
        json["to"] = static_cast<qint64>(*staging.range.to);
    }
    if (view.panels != Solo::None) {
        json["panels"] = panelWords.of(view.panels);
    }
    if (view.stepSize != StepSize::Automatic) {
        json["step"] = stepWords.of(view.stepSize);
    }
    return json;
}

void readConventions(JsonReader& reader, SavedScene& saved) {
    saved.scene.order = reader.choice("order", orderWords).value_or(BitOrder::HighFirst);
    saved.scene.coding = {reader.flag("product").value_or(false),
                          readPolynomialAt(reader, "preset", maxDegree)};
    saved.look.view.mirroredCircuit = reader.flag("mirrored").value_or(false);
}

/// The keys of a scene that version 6 added. Each is left out at its default.
QJsonObject jsonOfConventions(const SavedScene& saved) {
    QJsonObject json;
    if (saved.scene.order != BitOrder::HighFirst) {
        json["order"] = orderWords.of(saved.scene.order);
    }
    if (saved.scene.coding.product) {
        json["product"] = true;
    }
    if (!saved.scene.coding.preset.isZero()) {
        json["preset"] =
            qString(writePolynomial(saved.scene.coding.preset, BitOrder::HighFirst, PowerStyle::Caret));
    }
    if (saved.look.view.mirroredCircuit) {
        json["mirrored"] = true;
    }
    return json;
}

/// The lowest format version that has the keywords for a view's choices.
int versionOfChoices(const SceneView& view) {
    if (view.part && isOfCyclicCode(*view.part)) {
        return 6;
    }
    return view.panels >= Solo::Program || view.stepSize == StepSize::Line ? 5 : 1;
}

Look readLook(JsonReader& reader, const std::vector<PageFormat>& pages) {
    QStringList keys;
    for (const PageFormat& format : pages) {
        keys.append(format.page.key());
    }
    Look look;
    if (const auto key = reader.choice("page", keys)) {
        look.page = pages[static_cast<std::size_t>(keys.indexOf(*key))].page;
    }
    if (reader.peek("clock").isString()) {
        reader.choice("clock", {"end"});
    }
    look.step = reader.count("clock", mostSteps);
    look.view = {reader.choice("layout", layoutWords),
                 reader.choice("zeroRows", zeroRowWords),
                 reader.flag("powers"),
                 reader.choice("circuit", formWords),
                 reader.choice("part", correctPartWords),
                 reader.choice("panels", panelWords).value_or(Solo::None),
                 reader.choice("step", stepWords).value_or(StepSize::Automatic)};
    return look;
}

void writeLook(const Look& look, QJsonObject& json) {
    json["page"] = look.page.key();
    json["clock"] = look.step ? QJsonValue(static_cast<qint64>(*look.step)) : QJsonValue("end");
    if (look.view.powers) {
        json["powers"] = *look.view.powers;
    }
    const auto putWord = [&json](const char* key, const auto& words, const auto& value) {
        if (value) {
            json[QLatin1String(key)] = words.of(*value);
        }
    };
    putWord("layout", layoutWords, look.view.layout);
    putWord("zeroRows", zeroRowWords, look.view.zeroRows);
    putWord("circuit", formWords, look.view.form);
    putWord("part", correctPartWords, look.view.part);
}

}  // namespace

Bits readPolynomialAt(JsonReader& reader, const char* key, std::size_t maxBits) {
    const auto reading = readBits(reader.text(key).value_or("0").toStdString(), BitOrder::HighFirst, maxBits);
    if (!reading) {
        throw FileError{reader.pathOf(key) + ": " + describe(reading.failure(), Medium::Window)};
    }
    return reading->bits.trimmed();
}

SavedScene readScene(JsonReader reader, const std::vector<PageFormat>& pages) {
    SavedScene saved{reader.text("name").value_or(QString())};
    saved.look = readLook(reader, pages);
    saved.scene = readInputs(reader);
    saved.scene.staging = readStaging(reader);
    readConventions(reader, saved);
    for (const PageFormat& format : pages) {
        format.read(reader, saved.scene);
    }
    reader.finish();
    return saved;
}

WrittenScene writeScene(const SavedScene& saved, const std::vector<PageFormat>& pages) {
    WrittenScene written{jsonOfInputs(saved.scene), versionOfInputs(saved.scene)};
    written.json["name"] = saved.name;
    writeLook(saved.look, written.json);
    for (const auto& [version, keys] : {std::pair(4, jsonOfSlide(saved.scene.staging, saved.look.view)),
                                        std::pair(6, jsonOfConventions(saved))}) {
        for (const QString& key : keys.keys()) {
            written.json[key] = keys[key];
            written.version = version;
        }
    }
    written.version = std::max(written.version, versionOfChoices(saved.look.view));
    for (const PageFormat& format : pages) {
        const int forItsKeys = format.write(saved.scene, written.json);
        const int forThePage = format.page == saved.look.page ? format.version : 1;
        written.version = std::max({written.version, forItsKeys, forThePage});
    }
    return written;
}

}  // namespace crclab
