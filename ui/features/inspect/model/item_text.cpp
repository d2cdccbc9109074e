#include "ui/features/inspect/model/item_text.h"

#include "core/inspect/files/checker.h"
#include "ui/features/inspect/model/file_text.h"
#include "ui/features/inspect/model/inspect_tr.h"
#include "ui/model/text/names.h"

namespace crclab {
namespace {

QString obstacleText(UncheckedReason reason) {
    switch (reason) {
    case UncheckedReason::FcsStripped:
        return InspectTr::tr(
            "This frame was captured without its CRC, the frame check sequence (FCS). A network card checks "
            "the FCS and removes it, so most captures have none. That is not an error.");
    case UncheckedReason::CutBySnapshot:
        return InspectTr::tr(
            "The capture kept only the start of this frame, up to its snapshot length, so the FCS is not "
            "there.");
    case UncheckedReason::TooShort:
        return InspectTr::tr("This frame is too short to hold a header and an FCS.");
    case UncheckedReason::OtherLink:
        return InspectTr::tr("This frame is neither Ethernet nor Wi-Fi, so it is not checked.");
    case UncheckedReason::NoDelimiter:
        return InspectTr::tr("This frame’s preamble ends in no known delimiter, so it is not checked.");
    case UncheckedReason::MissingFragment:
        return InspectTr::tr("This fragment’s CRC also covers an earlier fragment, which the capture lacks.");
    case UncheckedReason::Encrypted:
        return InspectTr::tr("This entry is encrypted, and its CRC is that of the plain data.");
    case UncheckedReason::OtherMethod:
        return InspectTr::tr("This entry is packed by another method than deflate, so it is not checked.");
    case UncheckedReason::BrokenData:
        return InspectTr::tr("The data cannot be unpacked, so no CRC can be computed.");
    case UncheckedReason::None:
        break;
    }
    return {};
}

/// What else is known about the data of an item whose CRC is wrong.
QString evidenceText(const FileItem& item) {
    switch (item.evidence) {
    case DataEvidence::CopiesAgree:
        return InspectTr::tr(
            "The data does not fit its CRC. The archive stores that CRC twice and both copies agree, so the "
            "damage is probably in the data.");
    case DataEvidence::SizeIsWrong:
        return InspectTr::tr("The stated size is wrong too, so the data is probably damaged.");
    case DataEvidence::AdlerIsWrong:
        return InspectTr::tr(
            "The unpacked pixels do not match their own checksum, an Adler-32, so the picture’s data is "
            "damaged.");
    case DataEvidence::CrcNearlyRight:
        return InspectTr::tr(
            "The two CRCs agree in at least two bytes. With damaged data, that happens only once in 11,000 "
            "cases.");
    case DataEvidence::OtherCopyIsRight:
        return InspectTr::tr("The archive has this CRC in two places, and the other copy fits the data.");
    case DataEvidence::AdlerIsRight:
        return InspectTr::tr("The pixels have a checksum of their own, an Adler-32, and it is right.");
    case DataEvidence::NoData:
        return InspectTr::tr("This chunk has no data, so its CRC is the same in every picture.");
    case DataEvidence::None:
        break;
    }
    if (item.isDeflated || item.dataLength > maxCorrectedBytes) {
        return InspectTr::tr(
            "The stored and the computed CRC differ. A CRC shows that data is damaged, but seldom where.");
    }
    return InspectTr::tr(
        "No single bit explains the difference, so several are wrong. The CRC cannot tell which: they may be "
        "anywhere in the data, or in the stored CRC.");
}

/// Why the item has no CRC, or an unusual one, and what the capture says about it.
QStringList circumstancesOf(const FileItem& item) {
    QStringList sentences;
    if (item.isWrapper) {
        sentences.append(InspectTr::tr("This is the gzip file around the capture."));
    }
    if (item.errorFlag && item.status == ItemStatus::Bad) {
        sentences.append(declaredErrorText());
    }
    if (item.errorFlag && item.reason == UncheckedReason::FcsStripped) {
        sentences.append(InspectTr::tr("The FCS itself was not captured, so the damage cannot be located."));
    } else if (!item.isChecked()) {
        sentences.append(obstacleText(item.reason));
    } else if (item.status == ItemStatus::Bad && !item.hasWrongCrc()) {
        sentences.append(InspectTr::tr(
            "Yet the stored FCS fits the data. It may have been replaced after the frame arrived."));
    }
    if (item.isChecked() && item.continuesFrame) {
        sentences.append(
            InspectTr::tr("This fragment’s CRC also covers the earlier fragments of its frame."));
    }
    if (item.hasMCrc) {
        //: mCRC is a name from the Ethernet standard
        sentences.append(InspectTr::tr("An mCRC is the CRC with its first two bytes inverted."));
    }
    return sentences;
}

QString hexOfByte(unsigned byte) {
    return QStringLiteral("%1").arg(byte, 2, 16, QChar(u'0')).toUpper();
}

QStringList correctionText(const ItemDetail& detail) {
    const FileItem& item = detail.item;
    const auto [place, bit] = *item.correction;
    QString flip =
        InspectTr::tr("Flipping bit %1 of the file’s byte %2 makes the CRC right.").arg(bit).arg(place);
    if (detail.shown.contains(place)) {
        const unsigned char byte = detail.byteAt(place);
        //: %3 and %4 are the byte's old and new values, in hex
        flip = InspectTr::tr("Flipping bit %1 of byte %2 makes the CRC right: %3 becomes %4.")
                   .arg(bit)
                   .arg(place - item.bytes.offset)
                   .arg(hexOfByte(byte), hexOfByte(byte ^ 1U << bit));
    }
    constexpr std::uint64_t syndromes = std::uint64_t{1} << 32;
    return {flip, InspectTr::tr("The chance that heavier damage only looks like one wrong bit is 1 in %1.")
                      .arg(groupedNumber(syndromes / flipCandidates(item)))};
}

}  // namespace

QString crcText(std::uint32_t crc) {
    return QString::number(crc, 16).toUpper().rightJustified(2 * crcBytes, u'0');
}

QString declaredErrorText() {
    return InspectTr::tr("The capture declares that this frame arrived with a CRC error.");
}

QString titleOf(const FileItem& item) {
    if (item.isWrapper) {
        return InspectTr::tr("The gzip file");
    }
    if (item.isFrame()) {
        return InspectTr::tr("Frame %1").arg(item.number);
    }
    //: A chunk of a PNG file; %1 is its number
    return (item.kind == ItemKind::PngChunk ? InspectTr::tr("Chunk %1") :
                                            //: A file in an archive; %1 is its number
                InspectTr::tr("File %1"))
        .arg(item.number);
}

QString statusOf(const FileItem& item) {
    switch (item.status) {
    case ItemStatus::Good:
        //: Status of a frame, chunk or file: its CRC is right
        return "✓ " + InspectTr::tr("good");
    case ItemStatus::Bad:
        if (item.errorFlag && !item.hasWrongCrc()) {
            //: Status of a frame: the capture file says that its CRC was wrong
            return "✗ " + InspectTr::tr("declared bad");
        }
        return "✗ " + (item.correction ? InspectTr::tr("one bit wrong") :
                                       //: Status of a frame, chunk or file: its CRC is wrong
                           InspectTr::tr("bad"));
    case ItemStatus::Absent:
        break;
    }
    if (item.reason == UncheckedReason::CutBySnapshot) {
        //: Status of a frame of which only the start was captured
        return "– " + InspectTr::tr("cut short");
    }
    return "– " + (item.reason == UncheckedReason::FcsStripped || item.reason == UncheckedReason::TooShort
                       ? InspectTr::tr("no FCS")
                       : /*: Status of a frame, chunk or file */ InspectTr::tr("not checked"));
}

QString nameOf(FieldName field, const FileItem& item) {
    switch (field) {
    case FieldName::Preamble:
        //: Field of an Ethernet frame
        return InspectTr::tr("preamble");
    case FieldName::Destination:
        //: Field of a frame: the destination address
        return InspectTr::tr("destination");
    case FieldName::Source:
        //: Field of a frame: the source address
        return InspectTr::tr("source");
    case FieldName::VlanTag:
        return QStringLiteral("VLAN");
    case FieldName::Type:
        //: Noun: a field of an Ethernet frame or a PNG chunk
        return InspectTr::tr("type");
    case FieldName::RadioHeader:
        return InspectTr::tr("the capture’s radio header");
    case FieldName::FrameControl:
        //: Field of a Wi-Fi frame: frame control
        return InspectTr::tr("control");
    case FieldName::Duration:
        //: Field of a Wi-Fi frame
        return InspectTr::tr("duration");
    case FieldName::Address:
        //: Noun: a field of a Wi-Fi frame
        return InspectTr::tr("address");
    case FieldName::Sequence:
        //: Field of a Wi-Fi frame: sequence control
        return InspectTr::tr("sequence");
    case FieldName::Header:
        return InspectTr::tr("header");
    case FieldName::Padding:
        //: Field of a frame: filler bytes
        return InspectTr::tr("padding");
    case FieldName::Length:
        return InspectTr::tr("length");
    case FieldName::Name:
        //: Field of an archive: a file's name
        return InspectTr::tr("name");
    case FieldName::Data:
        return InspectTr::tr("data");
    case FieldName::PackedData:
        //: Field of an archive: the compressed data
        return InspectTr::tr("packed data");
    case FieldName::Size:
        return InspectTr::tr("size");
    case FieldName::Crc:
        break;
    }
    if (item.hasMCrc) {
        return QStringLiteral("mCRC");
    }
    return item.isFrame() ? QStringLiteral("FCS") : QStringLiteral("CRC");
}

QString coverageOf(const FileItem& item) {
    if (!item.isChecked()) {
        return {};
    }
    if (item.isDeflated || item.dataLength == 0) {
        //: %1 is the name of a standard CRC
        return InspectTr::tr("%1 over the %n byte(s) of the unpacked data", nullptr,
                             pluralCount(item.dataLength))
            .arg(fileCrcName);
    }
    const std::uint64_t first = item.covered.offset - item.bytes.offset;
    //: %1 is the name of a standard CRC
    return InspectTr::tr("%1 over bytes %2 to %3")
        .arg(fileCrcName)
        .arg(first)
        .arg(first + item.covered.length - 1);
}

QString verdictOn(const ItemDetail& detail) {
    const FileItem& item = detail.item;
    if (detail.isHidden) {
        //: Title in place of the verdict, which is hidden from a student
        return InspectTr::tr("Is it damaged, and where?");
    }
    if (item.status == ItemStatus::Bad && item.errorFlag && !item.hasWrongCrc()) {
        return InspectTr::tr("Damaged, according to the capture");
    }
    if (item.isDataLikelyIntact() && !(item.correction && item.covered.contains(item.correction->byte))) {
        return InspectTr::tr("Probably only the stored CRC is damaged");
    }
    if (item.status == ItemStatus::Bad) {
        //: Verdict on a frame, chunk or file
        return item.correction ? InspectTr::tr("Damaged: most likely one bit") : InspectTr::tr("Damaged");
    }
    return item.status == ItemStatus::Good ? InspectTr::tr("The CRC is right")
                                           : InspectTr::tr("No CRC to check");
}

QStringList explain(const ItemDetail& detail) {
    const FileItem& item = detail.item;
    if (detail.bytes.empty() && item.bytes.length > 0) {
        return {stopText({ReadingStop::Cause::Unreadable}, 0)};
    }
    if (detail.isHidden) {
        return {InspectTr::tr("The diagnosis is hidden, so that you can work it out from the bytes first.")};
    }
    QStringList sentences = circumstancesOf(item);
    if (item.reason == UncheckedReason::BrokenData && !item.correction) {
        sentences.append(InspectTr::tr("The CRC cannot repair that; get the file again from its source."));
    }
    if (item.correction) {
        sentences += correctionText(detail);
    } else if (detail.isRepaired()) {
        sentences.append(detail.undoesError
                             ? InspectTr::tr("You have flipped the wrong bit back. That repairs this copy: "
                                             "the stored and the computed CRC agree again.")
                             : InspectTr::tr("With your flips the stored and the computed CRC agree again. "
                                             "The copy is repaired only if those were the damaged bits."));
    } else if (item.status == ItemStatus::Good) {
        sentences.append(
            detail.flips.empty()
                ? InspectTr::tr("The CRC that was stored equals the one computed from the data.")
                : InspectTr::tr("Your flips go unnoticed: they lie outside what the CRC covers, or "
                                "cancel each other."));
    } else if (item.hasWrongCrc()) {
        sentences.append(evidenceText(item));
    }
    return sentences;
}

}  // namespace crclab
