#include "ui/features/guided/model/guided_setup.h"

#include "ui/features/guided/model/guided_tr.h"
#include "ui/model/language/tr.h"
#include "ui/model/scene/byte_frame.h"

namespace crclab {

GuidedSetup GuidedSetup::read(JsonReader& scene) {
    JsonReader reader = scene.childOrEmpty("guided");
    const auto readText = [&reader](const char* key) {
        QString typed = reader.text(key).value_or(QString());
        if (typed.size() > maxTextLength) {
            throw FileError{reader.pathOf(key) + ": " +
                            GuidedTr::tr("The text is longer than the limit of %n character(s).", nullptr,
                                         maxTextLength)};
        }
        return typed;
    };
    GuidedSetup setup{readText("text"), reader.choice("goal", goalWords).value_or(Goal::Read),
                      readText("success")};
    reader.finish();
    return setup;
}

void GuidedSetup::write(QJsonObject& scene) const {
    scene["guided"] = QJsonObject{{"text", text}, {"goal", goalWords.of(goal)}, {"success", success}};
}

QString nameOf(Goal goal) {
    switch (goal) {
    case Goal::Read:
        return GuidedTr::tr("Only read the text");
    case Goal::Flip:
        return GuidedTr::tr("Flip a bit of an unprotected message");
    case Goal::FoolParity:
        return GuidedTr::tr("Fool a parity bit");
    case Goal::DivideNumbers:
        return GuidedTr::tr("Divide as ordinary numbers");
    case Goal::Xor:
        return GuidedTr::tr("XOR the message with the generator");
    case Goal::PredictRows:
        return GuidedTr::tr("Predict each row of the division");
    case Goal::Catch:
        return GuidedTr::tr("Make an error that is caught");
    case Goal::Fool:
        return GuidedTr::tr("Make an error that is missed");
    case Goal::Polynomial:
        return GuidedTr::tr("Turn the polynomial into bits");
    case Goal::Clock:
        break;
    }
    return GuidedTr::tr("Clock the circuit to the end");
}

std::optional<QString> obstacleTo(Goal goal, const SceneValues& values) {
    constexpr std::size_t maxBits = 16;
    if (goal == Goal::Read) {
        return std::nullopt;
    }
    if (!values.isReadable(Side::Sender)) {
        return GuidedTr::tr("The scene’s message or generator cannot be read. Correct it on the Send page.");
    }
    if (values.scene().word) {
        return GuidedTr::tr(
            "A goal uses the message to send, but this scene has a typed received word. Switch that on the "
            "Receive page.");
    }
    if (goal == Goal::Catch && ByteFrame::of(values)) {
        return std::nullopt;
    }
    if (values.model() || values.coding() != Coding()) {
        return GuidedTr::tr(
            "This goal needs plain division: no standard CRC, multiplication or start value. Change that on "
            "the Send page.");
    }
    if (values.message().value.bits.size() > maxBits ||
        values.generator().value.generator.bits().size() > maxBits) {
        return GuidedTr::tr(
            "This goal takes a message and a generator of at most %n bit(s) each. Shorten them on the Send "
            "page.",
            nullptr, pluralCount(maxBits));
    }
    return std::nullopt;
}

}  // namespace crclab
