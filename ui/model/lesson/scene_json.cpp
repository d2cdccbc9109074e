#include "ui/model/lesson/scene_json.h"

#include <algorithm>
#include <array>
#include <map>

#include "core/notation/read_bits.h"
#include "core/notation/write.h"
#include "ui/model/files/input_file.h"
#include "ui/model/language/tr.h"
#include "ui/model/scene/choice_words.h"
#include "ui/model/text/failure_text.h"

namespace crclab {

namespace {

constexpr std::size_t maxSavedZeros = 64;
constexpr std::size_t maxSavedWordBits = maxMessageBits + maxDegree + maxSavedZeros;
constexpr std::size_t maxSceneSteps = 4 * maxSavedWordBits;  // a program takes several steps per bit
constexpr std::size_t maxErrorTerms = 32;                    // an error with more terms is written as bits

constexpr auto stageKeys =
    std::to_array<std::pair<const char*, bool StageSwitches::*>>({{"refin", &StageSwitches::reflectIn},
                                                                  {"init", &StageSwitches::init},
                                                                  {"refout", &StageSwitches::reflectOut},
                                                                  {"xorout", &StageSwitches::xorOut}});

void putIf(bool isSet, QJsonObject& json, const char* key, const QJsonValue& value) {
    if (isSet) {
        json[QLatin1String(key)] = value;
    }
}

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
    putIf(typed.encoding != TextEncoding::Utf8, json, "encoding", encodingWords.of(typed.encoding));
    putIf(!typed.assumptions.empty(), json, "reading", wordsFor(typed.assumptions));
    return json;
}

bool needsVersion3(const TypedBits& typed) {
    return typed.format == InputFormat::Decimal || typed.format == InputFormat::Base64 ||
           !typed.assumptions.empty() || typed.encoding == TextEncoding::Gbk ||
           typed.encoding == TextEncoding::Ascii;
}

int versionOfInputs(const Scene& scene) {
    const bool wordNeeds3 = scene.word && needsVersion3(*scene.word);
    return scene.wordSetAside || needsVersion3(scene.message) || wordNeeds3 ? 3 : 1;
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
    scene.flips = readPolynomialAt(reader, "errors", maxSavedWordBits);
    scene.insertedZeros = reader.count("insertedZeros", maxSavedZeros).value_or(0);
    scene.parityFlipped = reader.flag("parityFlipped").value_or(false);
    JsonReader stages = reader.childOrEmpty("stages");
    for (const auto& [key, stage] : stageKeys) {
        scene.stages.*stage = stages.flag(key).value_or(true);
    }
    stages.finish();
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
        json["errors"] = qString(scene.flips.weight() <= maxErrorTerms
                                     ? writePolynomial(scene.flips, BitOrder::HighFirst, PowerStyle::Caret)
                                     : scene.flips.digits());
    }
    putIf(scene.insertedZeros > 0, json, "insertedZeros", static_cast<qint64>(scene.insertedZeros));
    putIf(scene.parityFlipped, json, "parityFlipped", true);
    if (scene.stages != StageSwitches()) {
        QJsonObject stages;
        for (const auto& [key, stage] : stageKeys) {
            stages[QLatin1String(key)] = scene.stages.*stage;
        }
        json["stages"] = stages;
    }
    return json;
}

SlideOptions readSlideOptions(JsonReader& reader) {
    SlideOptions slide{reader.text("caption").value_or(QString()),
                       {reader.count("from", maxSceneSteps), reader.count("to", maxSceneSteps)}};
    if (slide.caption.size() > SlideOptions::maxCaptionLength) {
        throw FileError{Tr::tr("%1: %2").arg(
            reader.pathOf("caption"), Tr::tr("The text is longer than the limit of %n character(s).", nullptr,
                                             SlideOptions::maxCaptionLength))};
    }
    if (slide.range.from.value_or(0) > slide.range.to.value_or(SIZE_MAX)) {
        //: %1 and %2 are the JSON keys of a scene's first and last step
        throw FileError{Tr::tr("%1 must not come after %2.").arg(reader.pathOf("from"), reader.pathOf("to"))};
    }
    return slide;
}

/// The keys of a scene that version 4 added. Each is left out at its default.
QJsonObject jsonOfSlide(const SlideOptions& slide, const SceneView& view) {
    QJsonObject json;
    putIf(!slide.caption.isEmpty(), json, "caption", slide.caption);
    if (slide.range.from) {
        json["from"] = static_cast<qint64>(*slide.range.from);
    }
    if (slide.range.to) {
        json["to"] = static_cast<qint64>(*slide.range.to);
    }
    if (view.maximized) {
        json["panels"] = view.maximized->key();
    }
    putIf(view.stepSize != StepSize::Automatic, json, "step", stepWords.of(view.stepSize));
    return json;
}

void readConventions(JsonReader& reader, SavedScene& saved) {
    saved.scene.order = reader.choice("order", orderWords).value_or(BitOrder::HighFirst);
    saved.scene.coding = {reader.flag("product").value_or(false),
                          readPolynomialAt(reader, "preset", maxDegree)};
    saved.viewState.view.mirroredCircuit = reader.flag("mirrored").value_or(false);
}

/// The keys of a scene that version 6 added. Each is left out at its default.
QJsonObject jsonOfConventions(const SavedScene& saved) {
    QJsonObject json;
    putIf(saved.scene.order != BitOrder::HighFirst, json, "order", orderWords.of(saved.scene.order));
    putIf(saved.scene.coding.product, json, "product", true);
    if (!saved.scene.coding.preset.isZero()) {
        json["preset"] =
            qString(writePolynomial(saved.scene.coding.preset, BitOrder::HighFirst, PowerStyle::Caret));
    }
    putIf(saved.viewState.view.mirroredCircuit, json, "mirrored", true);
    return json;
}

template <typename Named>
using VersionedIds = std::vector<std::pair<Named, int>> PageFormat::*;

/// Reads one of the panels or parts of any page. `words` starts with any that leave it unset.
template <typename Named>
std::optional<Named> readId(JsonReader& reader, const char* key, const std::vector<PageFormat>& pages,
                            VersionedIds<Named> list, QStringList words = {}) {
    std::map<QString, Named> known;
    for (const PageFormat& format : pages) {
        for (const auto& [id, version] : format.*list) {
            if (known.emplace(id.key(), id).second) {
                words.append(id.key());
            }
        }
    }
    const auto found = known.find(reader.choice(key, words).value_or(QString()));
    return found == known.end() ? std::nullopt : std::optional(found->second);
}

/// The first format version that has this panel or part.
template <typename Named>
int versionOf(std::optional<Named> wanted, const std::vector<PageFormat>& pages, VersionedIds<Named> list) {
    for (const PageFormat& format : pages) {
        for (const auto& [id, version] : format.*list) {
            if (id == wanted) {
                return version;
            }
        }
    }
    return 1;
}

ViewState readViewState(JsonReader& reader, const std::vector<PageFormat>& pages) {
    QStringList keys;
    for (const PageFormat& format : pages) {
        keys.append(format.page.key());
    }
    ViewState viewState;
    if (const auto key = reader.choice("page", keys)) {
        viewState.page = pages[static_cast<std::size_t>(keys.indexOf(*key))].page;
    }
    if (reader.peek("clock").isString()) {
        reader.choice("clock", {"end"});
    }
    viewState.step = reader.count("clock", maxSceneSteps);
    viewState.view = {reader.choice("layout", layoutWords),
                      reader.choice("zeroRows", zeroRowWords),
                      reader.flag("powers"),
                      reader.choice("circuit", formWords),
                      readId(reader, "part", pages, &PageFormat::parts),
                      readId(reader, "panels", pages, &PageFormat::panels, {"all"}),
                      reader.choice("step", stepWords).value_or(StepSize::Automatic)};
    return viewState;
}

void writeViewState(const ViewState& viewState, QJsonObject& json) {
    json["page"] = viewState.page.key();
    json["clock"] = viewState.step ? QJsonValue(static_cast<qint64>(*viewState.step)) : QJsonValue("end");
    if (viewState.view.powers) {
        json["powers"] = *viewState.view.powers;
    }
    const auto putWord = [&json](const char* key, const auto& words, const auto& value) {
        if (value) {
            json[QLatin1String(key)] = words.of(*value);
        }
    };
    putWord("layout", layoutWords, viewState.view.layout);
    putWord("zeroRows", zeroRowWords, viewState.view.zeroRows);
    putWord("circuit", formWords, viewState.view.form);
    if (viewState.view.part) {
        json["part"] = viewState.view.part->key();
    }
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
    saved.viewState = readViewState(reader, pages);
    saved.scene = readInputs(reader);
    saved.scene.slide = readSlideOptions(reader);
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
    writeViewState(saved.viewState, written.json);
    for (const auto& [version, keys] : {std::pair(4, jsonOfSlide(saved.scene.slide, saved.viewState.view)),
                                        std::pair(6, jsonOfConventions(saved))}) {
        for (const QString& key : keys.keys()) {
            written.json[key] = keys[key];
            written.version = version;
        }
    }
    const SceneView& view = saved.viewState.view;
    written.version = std::max({written.version, view.stepSize == StepSize::Line ? 5 : 1,
                                versionOf(view.maximized, pages, &PageFormat::panels),
                                versionOf(view.part, pages, &PageFormat::parts)});
    for (const PageFormat& format : pages) {
        const int forItsKeys = format.write(saved.scene, written.json);
        const int forThePage = format.page == saved.viewState.page ? format.version : 1;
        written.version = std::max({written.version, forItsKeys, forThePage});
    }
    return written;
}

}  // namespace crclab
