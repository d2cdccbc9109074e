#include "ui/features/inspect/model/mismatch.h"

#include <algorithm>

#include "core/notation/read_model.h"
#include "core/notation/write.h"
#include "ui/model/scene/choice_words.h"

namespace crclab {

std::vector<Match> explainMismatch(const TypedBits& data, BitOrder order, const std::vector<SeenValue>& seen,
                                   const std::optional<Model>& expected,
                                   const std::function<bool()>& isCancelled) {
    const Bits meant = readTyped(data, order)->bits;
    std::vector<Sample> samples{{meant, data.format != InputFormat::Bits}};
    const auto add = [&samples](const TypedBits& other, std::vector<Mistake> mistakes,
                                const QString& detail = {}) {
        const auto reading = readTyped(other, BitOrder::HighFirst, 3 * maxMessageBits);
        if (reading && std::ranges::find(samples, reading->bits, &Sample::data) == samples.end()) {
            samples.push_back({reading->bits, true, std::move(mistakes), detail.toStdString()});
        }
    };
    if (data.format == InputFormat::Text) {
        add({data.text, InputFormat::Hex}, {Mistake::TextAsHex});
        for (const auto& [name, encoding] : encodingWords.entries) {
            add({data.text, InputFormat::Text, encoding}, {Mistake::AnotherEncoding}, name);
        }
    } else if (data.format == InputFormat::Hex || data.format == InputFormat::Bits) {
        const bool hex = data.format == InputFormat::Hex;
        const QString digits = QString::fromStdString(hex ? meant.hex() : asWritten(meant, order).digits());
        const Mistake mistake = hex ? Mistake::HexAsText : Mistake::BitsAsText;
        for (const QString& text : {data.text.trimmed(), digits, digits.toLower()}) {
            add({text, InputFormat::Text}, {mistake});
            add({text + u'\n', InputFormat::Text}, {mistake, Mistake::TrailingNewline});
        }
    }
    return identify(std::move(samples), seen, expected, isCancelled);
}

std::optional<Scene> sceneFor(const Match& match, const TypedBits& data, BitOrder order) {
    if (match.crc() == nullptr) {
        return std::nullopt;
    }
    const Model& model = match.crc()->model;
    // A mirrored polynomial may lack the constant term, which a model needs. The correct model is then shown
    // instead.
    const Model& computed = match.crc()->computed.generator.hasTerm(0) ? match.crc()->computed : model;
    Scene scene{data, QString::fromStdString(writeModel(model))};
    scene.order = order;
    if (!match.sample.mistakes.empty()) {
        scene.message = {QString::fromStdString(writeHexBytes(match.sample.data)), InputFormat::Hex};
    }
    scene.stages = {computed.reflectIn == model.reflectIn, computed.init == model.init,
                    computed.reflectOut == model.reflectOut, computed.xorOut == model.xorOut};
    if (!model.with(scene.stages).hasSameParameters(computed)) {
        scene.generator = QString::fromStdString(writeModel(computed));
        scene.stages = {};
    }
    return scene;
}

}  // namespace crclab
