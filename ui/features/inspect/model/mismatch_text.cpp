#include "ui/features/inspect/model/mismatch_text.h"

#include <algorithm>
#include <array>

#include "core/notation/write.h"
#include "ui/features/inspect/model/inspect_tr.h"
#include "ui/model/text/model_text.h"
#include "ui/model/text/names.h"

namespace crclab {
namespace {

QString sentenceForDataMistake(Mistake mistake, const Sample& sample) {
    switch (mistake) {
    case Mistake::HexAsText:
        return InspectTr::tr("The hex digits were taken as text, not as bytes.");
    case Mistake::TextAsHex:
        return InspectTr::tr("The text was taken as bytes in hex.");
    case Mistake::BitsAsText:
        return InspectTr::tr("The digits 0 and 1 were taken as text, not as bits.");
    case Mistake::TrailingNewline:
        return InspectTr::tr("The data had a newline at its end.");
    case Mistake::NewlineDropped:
        return InspectTr::tr("The newline at the end of the data was left out.");
    case Mistake::AnotherEncoding:
        //: %1 is a text encoding, such as UTF-16
        return InspectTr::tr("The text was encoded as %1.").arg(qString(sample.encoding));
    case Mistake::CutAtZero:
        return InspectTr::tr("The data was cut at its first zero byte, as a C string is.");
    case Mistake::TrailingZero:
        return InspectTr::tr("The zero byte that ends a C string was included, as sizeof counts it.");
    case Mistake::LengthAppended:
        return InspectTr::tr("The length was appended to the data, as cksum does.");
    case Mistake::LeadingBytesSkipped:
        return InspectTr::tr("The value leaves out %n byte(s) at the start of the data.", nullptr,
                             pluralCount(sample.leadingBytes));
    case Mistake::TrailingBytesSkipped:
        return InspectTr::tr("The value leaves out %n byte(s) at the end of the data.", nullptr,
                             pluralCount(sample.trailingBytes));
    case Mistake::WidenedToWords:
        return InspectTr::tr(
                   "Each byte was widened to a %1-bit word, as a microcontroller’s CRC unit may take it.")
            .arg(sample.wordBits);
    case Mistake::PackedIntoWords:
        return InspectTr::tr(
                   "The bytes were read as little-endian %1-bit words, which reverses them in each word.")
            .arg(sample.wordBits);
    default:
        return {};
    }
}

QString sentenceForSwap(const Match& match) {
    if (match.checksum() != nullptr) {
        //: "Its" is the check value's
        return InspectTr::tr("Its low byte comes first.");
    }
    const bool lowFirst = match.crc()->model.reflectOut;
    if (match.form == SeenForm::Bytes) {
        return lowFirst
                   ? InspectTr::tr("The bytes are in the wrong order: this model sends the low byte first.")
                   : InspectTr::tr("The bytes are in the wrong order: this model sends the high byte first.");
    }
    return lowFirst
               ? InspectTr::tr(
                     "As a number, the value has its bytes swapped: they stand in the order of the wire.")
               : InspectTr::tr("The bytes of the value are swapped.");
}

QString sentenceFor(Mistake mistake, const Match& match) {
    const auto poly = [&match](bool reversed) {
        const Bits normal = match.crc()->model.poly();
        return "0x" + hexText(reversed ? normal.reversed() : normal);
    };
    switch (mistake) {
    case Mistake::AnotherModel:
        return InspectTr::tr("It is a different model from the one expected.");
    case Mistake::NoInit:
        return InspectTr::tr("The initial value was left out.");
    case Mistake::UnreflectedInit:
        return InspectTr::tr(
            "The initial value was loaded into a reflected register without being reflected.");
    case Mistake::NoFinalXor:
        return InspectTr::tr("The final XOR was left out.");
    case Mistake::PlainDivision:
        return InspectTr::tr("It is the plain division: no initial value, no reflection, no final XOR.");
    case Mistake::ZerosNotAppended:
        return InspectTr::tr("The data was divided without the %n zero bit(s) that should be appended to it.",
                             nullptr, pluralCount(match.crc()->model.width()));
    case Mistake::RightShiftUnreversed:
        //: %1 and %2 are polynomials in hex
        return InspectTr::tr(
                   "The loop shifts right but uses %1; shifting right needs the reversed polynomial, %2.")
            .arg(poly(false), poly(true));
    case Mistake::LeftShiftReversed:
        return InspectTr::tr(
                   "The loop shifts left but uses the reversed polynomial, %1, which is for shifting right.")
            .arg(poly(true));
    case Mistake::BytesSwapped:
        return sentenceForSwap(match);
    case Mistake::EndBit:
        return InspectTr::tr("The CRC is shifted left and followed by an end bit of 1, as on an SD card.");
    case Mistake::LeftAligned:
        return InspectTr::tr("The CRC is shifted left, to the top of its bytes.");
    case Mistake::LeadingZerosDropped:
        return InspectTr::tr("The value lost its leading zeros.");
    case Mistake::Decimal:
        return InspectTr::tr("The value is written in decimal.");
    case Mistake::SignedDecimal:
        return InspectTr::tr("The value is written as a signed number.");
    case Mistake::SignExtended:
        return InspectTr::tr("The value was kept in a signed type, so its top bit filled a wider number.");
    default:
        return sentenceForDataMistake(mistake, match.sample);
    }
}

QString rightValueOf(const ModelMatch& match, bool inBytes, BitOrder order) {
    const QString number = "0x" + hexText(match.crc);
    if (!inBytes && match.model.width() % 8 != 0) {
        return InspectTr::tr("For the data as given, the CRC is the number %1, sent as the bits %2.")
            .arg(number, digitsText(match.model.checkBitsOf(match.crc), order));
    }
    //: %2 is a list of bytes in hex
    return InspectTr::tr("For the data as given, the CRC is the number %1, sent on the wire as %2.")
        .arg(number, qString(writeHexBytes(Model::bytesOf(match.crc, match.model.reflectOut))));
}

QString nameOfSeen(const SeenValue& value) {
    switch (value.form) {
    case SeenForm::Bytes:
        return InspectTr::tr("%n byte(s) in the order of the wire", nullptr,
                             pluralCount(value.magnitude.size() / 8));
    case SeenForm::Hex:
        return InspectTr::tr("a number in hex");
    case SeenForm::Decimal:
    case SeenForm::Thousands:
        return InspectTr::tr("a number in decimal");
    case SeenForm::Base64:
        return InspectTr::tr("a number in base64");
    case SeenForm::Binary:
        return InspectTr::tr("a number in binary");
    }
    return {};
}

}  // namespace

QString keywordOf(Mistake mistake) {
    static constexpr std::array words{"another model",
                                      "hex digits taken as text",
                                      "text taken as hex",
                                      "bits taken as text",
                                      "trailing newline",
                                      "trailing newline dropped",
                                      "another encoding",
                                      "input cut at a zero byte",
                                      "trailing zero byte",
                                      "length appended",
                                      "leading bytes not covered",
                                      "trailing bytes not covered",
                                      "bytes widened to words",
                                      "bytes read as little-endian words",
                                      "initial value missing",
                                      "initial value not reflected",
                                      "final XOR missing",
                                      "plain division",
                                      "zeros not appended",
                                      "right shift with the unreversed polynomial",
                                      "left shift with the reversed polynomial",
                                      "bytes swapped",
                                      "shifted left with an end bit",
                                      "shifted left",
                                      "leading zeros dropped",
                                      "decimal",
                                      "signed decimal",
                                      "sign extended"};
    static_assert(words.size() == static_cast<std::size_t>(Mistake::SignExtended) + 1);
    return QLatin1String(words[static_cast<std::size_t>(mistake)]);
}

QString keywordOf(SeenForm form) {
    static constexpr std::array words{"bytes", "hex", "decimal", "decimal", "base64", "binary"};
    static_assert(words.size() == static_cast<std::size_t>(SeenForm::Binary) + 1);
    return QLatin1String(words[static_cast<std::size_t>(form)]);
}

QString factsAbout(const std::vector<SeenValue>& seen) {
    QStringList names = stringListOf(seen, nameOfSeen);
    names.removeDuplicates();
    return names.join(" / ");
}

QString sentenceFor(const Checksum& checksum) {
    if (checksum.kind == ChecksumKind::Xor) {
        return checksum.finish == ChecksumFinish::None
                   ? InspectTr::tr("The value is the XOR of the bytes.")
                   : InspectTr::tr("The value is the XOR of the bytes, inverted.");
    }
    const std::array sentences{
        InspectTr::tr("The value is the %1-bit sum of the bytes."),
        InspectTr::tr("The value is the %1-bit sum of the bytes, inverted."),
        InspectTr::tr("The value is the two’s complement of the %1-bit sum of the bytes.")};
    return sentences[static_cast<std::size_t>(checksum.finish)].arg(checksum.width);
}

QString titleOf(ChecksumKind kind) {
    return kind == ChecksumKind::Xor ? InspectTr::tr("An XOR, not a CRC") : InspectTr::tr("A sum, not a CRC");
}

QString titleOf(const Match& match) {
    return match.crc() != nullptr ? titleOf(match.crc()->model) : titleOf(match.checksum()->kind);
}

QStringList explain(const Match& match, BitOrder order) {
    QStringList sentences;
    if (match.checksum() != nullptr) {
        sentences.append(sentenceFor(*match.checksum()));
    }
    for (const Mistake mistake : match.mistakes) {
        sentences.append(sentenceFor(mistake, match));
    }
    if (match.crc() != nullptr) {
        if (match.isExact()) {
            sentences.append(match.form == SeenForm::Bytes
                                 ? InspectTr::tr("These bytes are right, and in the right order.")
                                 : InspectTr::tr("This model gives exactly that number."));
        }
        sentences.append(rightValueOf(*match.crc(), match.sample.isBytes, order));
    }
    if (match.mayBeChance) {
        sentences.append(InspectTr::tr("With so short a value this may be chance; try a second sample."));
    }
    return sentences;
}

}  // namespace crclab
