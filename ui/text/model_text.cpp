#include "ui/text/model_text.h"

#include <algorithm>
#include <array>

#include "core/notation/write.h"
#include "ui/text/names.h"
#include "ui/text/tr.h"

namespace crclab {
namespace {

QString narrateApplied(const Staging& staging, Stage stage) {
    const Model& model = staging.applied();
    const QString value = hexText(staging.valueAfter(stage).lowest(model.width()));
    switch (stage) {
    case Stage::ReflectIn:
        return Tr::tr("Each byte is sent low bit first, so its bits are mirrored before the division.");
    case Stage::Init:
        return Tr::tr(
                   "The initial value %1 is XORed into the first %n bit(s), which is the same as starting "
                   "the premultiplied register there.",
                   nullptr, howMany(model.width()))
            .arg(hexText(model.init));
    case Stage::ReflectOut:
        return Tr::tr("The remainder is mirrored, which gives %1.").arg(value);
    case Stage::XorOut:
        return Tr::tr("The final XOR with %1 gives the CRC, %2.").arg(hexText(model.xorOut), value);
    default:
        return staging.isBytes ? Tr::tr(
                                     "A standard CRC is the same long division, with stages before and after "
                                     "it; the message starts as bytes.")
                               : Tr::tr(
                                     "A standard CRC is the same long division, with stages before and after "
                                     "it; these bits are in the order sent.");
    }
}

QString narrateWire(const Staging& staging) {
    const QString crc = hexText(staging.valueAfter(Stage::XorOut));
    const Bits sent = staging.valueAfter(Stage::Wire);
    if (!staging.endsInBytes()) {
        return Tr::tr("The CRC %1 follows the message on the wire as the bits %2.")
            .arg(crc, digitsText(sent, 32));
    }
    return (staging.applied().reflectOut
                ? Tr::tr("The CRC %1 follows the message on the wire, low byte first: %2.")
                : Tr::tr("The CRC %1 follows the message on the wire, high byte first: %2."))
        .arg(crc, qString(writeHexBytes(sent)));
}

QString sentenceFor(Slip slip, const Match& match) {
    switch (slip) {
    case Slip::AnotherModel:
        return Tr::tr("It is another model than the one expected.");
    case Slip::HexAsText:
        return Tr::tr("The hex digits were taken as text, not as bytes.");
    case Slip::TextAsHex:
        return Tr::tr("The text was taken as bytes in hex.");
    case Slip::BitsAsText:
        return Tr::tr("The digits 0 and 1 were taken as text, not as bits.");
    case Slip::TrailingNewline:
        return Tr::tr("The data had a newline at its end.");
    case Slip::NewlineDropped:
        return Tr::tr("The newline at the end of the data was left out.");
    case Slip::AnotherEncoding:
        return Tr::tr("The text was encoded as %1.").arg(qString(match.sample.detail));
    case Slip::CutAtZero:
        return Tr::tr("The data was cut at its first zero byte, as a C string is.");
    case Slip::LengthAppended:
        return Tr::tr("The length was appended to the data, as cksum does.");
    case Slip::NoInit:
        return Tr::tr("The initial value was left out.");
    case Slip::UnreflectedInit:
        return Tr::tr("The initial value was loaded into a mirrored register without being reflected.");
    case Slip::NoFinalXor:
        return Tr::tr("The final XOR was left out.");
    case Slip::PlainDivision:
        return Tr::tr("It is the plain division: no initial value, no reflection, no final XOR.");
    case Slip::BytesSwapped:
        return Tr::tr("The bytes of the value are swapped.");
    case Slip::LeadingZerosDropped:
        return Tr::tr("The value lost its leading zeros.");
    case Slip::Decimal:
        return Tr::tr("The value is written in decimal.");
    case Slip::SignedDecimal:
        return Tr::tr("The value is written as a signed number.");
    }
    return {};
}

}  // namespace

QString hexText(const Bits& bits) {
    return qString(bits.hex());
}

QString titleOf(const Model& model) {
    return model.name.empty() ? Tr::tr("Custom model") : qString(model.name);
}

QString nameOf(Stage stage) {
    const std::array names{Tr::tr("Message"),    Tr::tr("Reflect input"),  Tr::tr("Initial value"),
                           Tr::tr("Remainder"),  Tr::tr("Reflect output"), Tr::tr("Final XOR"),
                           Tr::tr("On the wire")};
    return names[static_cast<std::size_t>(stage)];
}

std::vector<std::pair<QString, QString>> notationsOf(const Generator& generator) {
    const Bits& bits = generator.bits();
    const Bits normal = bits.lowest(generator.degree());
    return {{Tr::tr("Bits"), digitsText(bits)},
            {Tr::tr("Polynomial"), polynomialText(bits)},
            {Tr::tr("Normal"), "0x" + hexText(normal)},
            {Tr::tr("Reversed"), "0x" + hexText(normal.reversed())},
            {QStringLiteral("Koopman"), "0x" + hexText(bits.slice(0, generator.degree()))}};
}

QString narrateStage(const Staging& staging, Stage stage) {
    if (stage == Stage::Wire) {
        return narrateWire(staging);
    }
    if (staging.applies(stage)) {
        return narrateApplied(staging, stage);
    }
    if (stage == Stage::ReflectIn && !staging.isBytes) {
        return Tr::tr("Bits are typed in the order in which they are sent, so they are not reflected again.");
    }
    return (staging.has(stage) ? Tr::tr("The stage “%1” is switched off, so nothing changes.")
                               : Tr::tr("This model does not use the stage “%1”, so nothing changes."))
        .arg(nameOf(stage));
}

QString keywordOf(Slip slip) {
    static constexpr std::array words{"another model",
                                      "hex digits taken as text",
                                      "text taken as hex",
                                      "bits taken as text",
                                      "trailing newline",
                                      "trailing newline dropped",
                                      "another encoding",
                                      "input cut at a zero byte",
                                      "length appended",
                                      "initial value missing",
                                      "initial value not reflected",
                                      "final XOR missing",
                                      "plain division",
                                      "bytes swapped",
                                      "leading zeros dropped",
                                      "decimal",
                                      "signed decimal"};
    static_assert(words.size() == static_cast<std::size_t>(Slip::SignedDecimal) + 1);
    return QLatin1String(words[static_cast<std::size_t>(slip)]);
}

QStringList explain(const Match& match) {
    QStringList sentences;
    for (const Slip slip : match.slips) {
        sentences.append(sentenceFor(slip, match));
    }
    const bool exact = std::ranges::all_of(match.slips, [](Slip slip) { return slip == Slip::AnotherModel; });
    sentences.append(exact
                         ? Tr::tr("This model gives exactly that value.")
                         : Tr::tr("For the data as given, this model’s CRC is %1.").arg(hexText(match.crc)));
    if (match.mayBeChance) {
        sentences.append(Tr::tr("With so short a CRC this may be chance; try a second sample."));
    }
    return sentences;
}

}  // namespace crclab
