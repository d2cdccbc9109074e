#include "ui/model/text/model_text.h"

#include <array>

#include "core/notation/write.h"
#include "core/standard/frame.h"
#include "ui/model/language/tr.h"
#include "ui/model/text/names.h"

namespace crclab {
namespace {

QString narrateApplied(const StagedMessage& staged, ModelStage stage) {
    const Model& model = staged.applied();
    const QString value = hexText(staged.valueAfter(stage).lowest(model.width()));
    switch (stage) {
    case ModelStage::ReflectIn:
        return Tr::tr("Each byte is sent low bit first, so its bits are reversed before the division.");
    case ModelStage::Init:
        return Tr::tr(
                   "The initial value %1 is XORed into the first %n bit(s), which is the same as starting "
                   "the premultiplied register there.",
                   nullptr, pluralCount(model.width()))
            .arg(hexText(model.init));
    case ModelStage::ReflectOut:
        return Tr::tr("The remainder is reflected, which gives %1.").arg(value);
    case ModelStage::XorOut:
        return Tr::tr("The final XOR with %1 gives the CRC, %2.").arg(hexText(model.xorOut), value);
    default:
        return staged.isBytes ? Tr::tr(
                                    "A standard CRC is the same long division, with stages before and after "
                                    "it; the message starts as bytes.")
                              : Tr::tr(
                                    "A standard CRC is the same long division, with stages before and after "
                                    "it; these bits are in the order sent.");
    }
}

QString narrateWire(const StagedMessage& staged, BitOrder order) {
    const QString crc = hexText(staged.valueAfter(ModelStage::XorOut));
    const Bits sent = staged.valueAfter(ModelStage::Wire);
    if (staged.isBytes && isSdCardModel(staged.applied())) {
        return endBitSentence(sent);
    }
    if (!staged.endsInBytes()) {
        return Tr::tr("The CRC %1 follows the message on the wire as the bits %2.")
            .arg(crc, digitsText(sent, order, 32));
    }
    return (staged.applied().reflectOut
                ? Tr::tr("The CRC %1 follows the message on the wire, low byte first: %2.")
                : Tr::tr("The CRC %1 follows the message on the wire, high byte first: %2."))
        .arg(crc, qString(writeHexBytes(sent)));
}

}  // namespace

QString endBitSentence(const Bits& crc) {
    return Tr::tr("An SD card sends the CRC %1 with an end bit of 1 after it, as the byte %2.")
        .arg(hexText(crc), hexText(concatenate(crc, Bits::fromDigits("1"))));
}

QString hexText(const Bits& bits) {
    return qString(bits.hex());
}

QString titleOf(const Model& model) {
    return model.name.empty() ? Tr::tr("Custom model") : qString(model.name);
}

QString nameOf(ModelStage stage) {
    const std::array names{Tr::tr("Message"),
                           //: Name of a stage of a standard CRC: the bits of each byte are reversed
                           Tr::tr("Reflect input"), Tr::tr("Initial value"), Tr::tr("Remainder"),
                           //: Name of a stage of a standard CRC: the remainder's bits are reversed
                           Tr::tr("Reflect output"), Tr::tr("Final XOR"),
                           //: Name of the last stage of a standard CRC: the CRC as it is transmitted
                           Tr::tr("On the wire")};
    return names[static_cast<std::size_t>(stage)];
}

std::vector<std::pair<QString, QString>> notationsOf(const Generator& generator, BitOrder order) {
    const Bits& bits = generator.bits();
    const Bits normal = bits.lowest(generator.degree());
    return {{Tr::tr("Bits"), digitsText(bits, order)},
            {Tr::tr("Polynomial"), polynomialText(bits, order)},
            //: Name of a hex notation for polynomials
            {Tr::tr("Normal"), "0x" + hexText(normal)},
            //: Name of a hex notation for polynomials
            {Tr::tr("Reversed"), "0x" + hexText(normal.reversed())},
            {QStringLiteral("Koopman"), "0x" + hexText(bits.slice(0, generator.degree()))}};
}

QString narrateStage(const StagedMessage& staged, ModelStage stage, BitOrder order) {
    if (stage == ModelStage::Wire) {
        return narrateWire(staged, order);
    }
    if (staged.applies(stage)) {
        return narrateApplied(staged, stage);
    }
    if (stage == ModelStage::ReflectIn && !staged.isBytes) {
        return Tr::tr("Bits are typed in the order in which they are sent, so they are not reflected again.");
    }
    return (staged.has(stage) ? Tr::tr("The stage “%1” is switched off, so nothing changes.")
                              : Tr::tr("This model does not use the stage “%1”, so nothing changes."))
        .arg(nameOf(stage));
}

}  // namespace crclab
