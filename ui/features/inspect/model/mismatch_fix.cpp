#include "ui/features/inspect/model/mismatch_fix.h"

#include "ui/features/inspect/model/inspect_tr.h"
#include "ui/model/language/language.h"
#include "ui/model/text/model_text.h"

namespace crclab {
namespace {

QString fixForData(Mistake mistake) {
    switch (mistake) {
    case Mistake::HexAsText:
        return InspectTr::tr("Turn each pair of hex digits into one byte before computing the CRC.");
    case Mistake::TextAsHex:
        return InspectTr::tr("Give the program the data as text, not as hex.");
    case Mistake::BitsAsText:
        return InspectTr::tr("Pack the bits into bytes before computing the CRC.");
    case Mistake::TrailingNewline:
        return InspectTr::tr("Leave the newline out: use printf, for example, and not echo.");
    case Mistake::NewlineDropped:
        return InspectTr::tr("Keep the newline: do not trim the data.");
    case Mistake::AnotherEncoding:
        return InspectTr::tr("Use the same text encoding on both sides.");
    case Mistake::CutAtZero:
        return InspectTr::tr("Pass the data’s real length, and not what strlen finds.");
    case Mistake::TrailingZero:
        return InspectTr::tr("Pass a length that is one byte shorter.");
    case Mistake::LengthAppended:
        return InspectTr::tr("Use a tool that takes the data alone, or append the length on both sides.");
    case Mistake::LeadingBytesSkipped:
    case Mistake::TrailingBytesSkipped:
        return InspectTr::tr("Make both sides cover the same bytes.");
    case Mistake::WidenedToWords:
    case Mistake::PackedIntoWords:
        return InspectTr::tr("Feed the data in one byte at a time, with 8-bit writes.");
    default:
        return {};
    }
}

QString fixForComputation(Mistake mistake, const Model& model) {
    const Bits reflectedInit = model.reflectIn ? model.init.reversed() : model.init;
    switch (mistake) {
    case Mistake::AnotherModel:
        return InspectTr::tr("Make both sides use the same model.");
    case Mistake::NoInit:
    case Mistake::UnreflectedInit:
        //: %1 is a number in hex
        return InspectTr::tr("Start the register at 0x%1.").arg(hexText(reflectedInit));
    case Mistake::NoFinalXor:
        //: %1 is a number in hex
        return InspectTr::tr("XOR the result with 0x%1.").arg(hexText(model.xorOut));
    case Mistake::PlainDivision:
        return InspectTr::tr(
            "Add the model’s stages around the division. The Code page writes a program that has them.");
    case Mistake::ZerosNotAppended:
        return InspectTr::tr("Shift in %n zero bit(s) after the data.", nullptr, pluralCount(model.width()));
    case Mistake::RightShiftUnreversed:
    case Mistake::LeftShiftReversed:
        //: %1 is a polynomial in hex
        return InspectTr::tr("Use the constant 0x%1 in that loop.")
            .arg(hexText(mistake == Mistake::LeftShiftReversed ? model.poly() : model.poly().reversed()));
    default:
        return {};
    }
}

QString fixFor(Mistake mistake, const Match& match) {
    switch (mistake) {
    case Mistake::BytesSwapped:
        return match.crc() != nullptr ? InspectTr::tr("Put the bytes of the CRC in the opposite order.")
                                      : QString();
    case Mistake::EndBit:
    case Mistake::LeftAligned:
        return InspectTr::tr("Shift the value right before you compare it.");
    case Mistake::LeadingZerosDropped:
    case Mistake::Decimal:
        return InspectTr::tr("Print the value in hex, with its leading zeros.");
    case Mistake::SignedDecimal:
    case Mistake::SignExtended:
        return InspectTr::tr("Keep the value in an unsigned type.");
    default:
        break;
    }
    const QString fix = fixForData(mistake);
    return fix.isEmpty() && match.crc() != nullptr ? fixForComputation(mistake, match.crc()->model) : fix;
}

}  // namespace

QStringList fixesFor(const Match& match) {
    QStringList fixes;
    for (const Mistake mistake : match.mistakes) {
        fixes.append(fixFor(mistake, match));
    }
    fixes.removeAll(QString());
    fixes.removeDuplicates();
    return fixes;
}

}  // namespace crclab
