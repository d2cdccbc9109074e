#include "ui/features/correct/model/correct_setup.h"

#include <limits>

#include "core/cyclic/divisors.h"
#include "core/notation/write.h"
#include "ui/features/correct/model/correct_tr.h"
#include "ui/model/lesson/scene_json.h"

namespace crclab {

namespace {

constexpr Keywords<TextEncoding, 2> wordEncodings{
    {{{"UTF-8", TextEncoding::Utf8}, {"GB2312", TextEncoding::Gb2312}}}};
constexpr Keywords<WordNoise, 4> noiseWords{{{{"none", WordNoise::None},
                                              {"one", WordNoise::OneBit},
                                              {"two", WordNoise::TwoBits},
                                              {"random", WordNoise::Random}}}};

constexpr Edit switchingParity{QT_TRANSLATE_NOOP("Undo", "Switch the parity bit"), Effect::Detail};

}  // namespace

CorrectSetup CorrectSetup::read(JsonReader& scene) {
    CorrectSetup setup{scene.flag("parity").value_or(false)};
    setup.upTo = std::max<std::size_t>(1, scene.count("upTo", maxParallelBits + maxDegree).value_or(1));
    JsonReader child = scene.childOrEmpty("transmission");
    TransmissionSetup& sent = setup.transmission;
    sent = {child.text("text").value_or(sent.text),
            child.choice("encoding", wordEncodings).value_or(sent.encoding),
            child.choice("noise", noiseWords).value_or(sent.noise),
            static_cast<std::uint32_t>(
                child.count("seed", std::numeric_limits<std::uint32_t>::max()).value_or(sent.seed))};
    child.finish();

    JsonReader factors = scene.childOrEmpty("cycle");
    setup.cycle = {factors.count("length", maxCycleBits),
                   readPolynomialAt(factors, "product", maxCycleBits + 1)};
    if (setup.cycle.wordBits.value_or(minCycleBits) < minCycleBits) {
        //: %1 is a key in a lesson file, %2 a number
        throw FileError{
            CorrectTr::tr("%1 must be at least %2.").arg(factors.pathOf("length")).arg(minCycleBits)};
    }
    factors.finish();
    return setup;
}

void CorrectSetup::write(QJsonObject& scene) const {
    if (parity) {
        scene["parity"] = true;
    }
    if (upTo > 1) {
        scene["upTo"] = static_cast<qint64>(upTo);
    }
    if (transmission != TransmissionSetup()) {
        scene["transmission"] = QJsonObject{{"text", transmission.text},
                                            {"encoding", encodingWords.of(transmission.encoding)},
                                            {"noise", noiseWords.of(transmission.noise)},
                                            {"seed", static_cast<qint64>(transmission.seed)}};
    }
    if (cycle != CycleSetup()) {
        QJsonObject json{
            {"product", qString(writePolynomial(cycle.product, BitOrder::HighFirst, PowerStyle::Caret))}};
        if (cycle.wordBits) {
            json["length"] = static_cast<qint64>(*cycle.wordBits);
        }
        scene["cycle"] = json;
    }
}

int CorrectSetup::neededVersion() const {
    constexpr int withCyclicCodes = 6;
    constexpr int withSeveralFlips = 7;
    if (upTo > 1) {
        return withSeveralFlips;
    }
    return cycle == CycleSetup() ? formatVersion : withCyclicCodes;
}

Bits wordErrorOf(const Scene& scene) {
    Bits error = scene.flips;
    if (scene.setup<CorrectSetup>().parity) {
        error.append(scene.parityFlipped);
    }
    return error;
}

Scene withWordError(Scene scene, const Bits& error) {
    const bool parity = scene.setup<CorrectSetup>().parity;
    scene.parityFlipped = parity && error.hasPower(0);
    scene.flips = (parity && !error.empty() ? error.slice(0, error.size() - 1) : error).trimmed();
    return scene;
}

void setParity(Lesson& lesson, bool parity) {
    Scene scene = lesson.scene();
    CorrectSetup setup = scene.setup<CorrectSetup>();
    if (std::exchange(setup.parity, parity) != parity) {
        scene.setups.set(setup);
        scene.parityFlipped = false;
        lesson.edit(std::move(scene), switchingParity);
    }
}

void setCorrectedFlips(Lesson& lesson, std::size_t upTo) {
    static constexpr Edit changing{QT_TRANSLATE_NOOP("Undo", "Change how many bits are corrected"),
                                   Effect::Detail};
    lesson.edit(&CorrectSetup::upTo, upTo, changing);
}

void setCycleLength(Lesson& lesson, std::size_t wordBits) {
    static constexpr Edit changing{QT_TRANSLATE_NOOP("Undo", "Change the length"), Effect::Detail, true};
    lesson.edit(&CorrectSetup::cycle, CycleSetup{wordBits}, changing);
}

void setCycle(Lesson& lesson, const CycleSetup& cycle) {
    static constexpr Edit combining{QT_TRANSLATE_NOOP("Undo", "Combine factors"), Effect::Detail};
    lesson.edit(&CorrectSetup::cycle, cycle, combining);
}

}  // namespace crclab
