#include "ui/features/inspect/model/item_text.h"

#include "core/inspect/files/checker.h"
#include "core/text/unicode.h"
#include "ui/features/inspect/model/inspect_tr.h"
#include "ui/model/language/language.h"
#include "ui/model/text/names.h"

namespace crclab {
namespace {

int plural(std::uint64_t count) {
    return static_cast<int>(std::min<std::uint64_t>(count, std::numeric_limits<int>::max()));
}

QString obstacleText(UncheckedReason reason) {
    switch (reason) {
    case UncheckedReason::FcsStripped:
        return InspectTr::tr(
            "This frame was captured without its CRC, the frame check sequence (FCS). A network card checks "
            "the FCS and removes it, so most captures have none. Nothing is wrong.");
    case UncheckedReason::CutBySnapshot:
        return InspectTr::tr(
            "The capture kept only the start of this frame, up to its snapshot length, so the FCS is not "
            "there.");
    case UncheckedReason::TooShort:
        return InspectTr::tr("This frame is too short to hold a header and an FCS.");
    case UncheckedReason::OtherLink:
        return InspectTr::tr("This frame is neither Ethernet nor Wi-Fi, so it is not checked.");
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

QString stopText(const ReadingStop& stop, std::uint64_t fileSize) {
    using enum ReadingStop::Cause;
    switch (stop.cause) {
    case Cut:
        return InspectTr::tr("The file is cut short: reading stopped at byte %1.").arg(stop.offset);
    case BadHeader:
        return InspectTr::tr("Reading stopped at byte %1, where a header is damaged.").arg(stop.offset);
    case BrokenData:
        //: A "member" is one compressed part of a gzip file
        return InspectTr::tr("Reading stopped in the member at byte %1, whose data cannot be unpacked.")
            .arg(stop.offset);
    case WrongSize:
        return InspectTr::tr("Reading stopped at byte %1: the size stated there is not that of the data.")
            .arg(stop.offset);
    case NoDirectory:
        return InspectTr::tr("Reading stopped at byte %1: the archive’s directory is missing or damaged.")
            .arg(stop.offset);
    case TrailingBytes:
        return InspectTr::tr("Reading stopped at byte %1: what follows does not belong to the format.")
            .arg(stop.offset);
    case TooLarge:
        //: %1 is a size with its unit, such as 4 GiB
        return InspectTr::tr("The archive unpacks to more than the limit of %1.")
            .arg(activeLocale().formattedDataSize(static_cast<qint64>(inflatedLimit(fileSize)), 0));
    case Unreadable:
        break;
    }
    return InspectTr::tr("The file could not be read to its end. It may have been changed meanwhile.");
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

QString keywordOf(FileFormat format) {
    return QStringList{"other", "pcap", "pcapng", "png", "gzip", "zip"}.at(static_cast<qsizetype>(format));
}

QString crcText(std::uint32_t crc) {
    return QString::number(crc, 16).toUpper().rightJustified(2 * crcBytes, u'0');
}

QString rawNameOf(const FileItem& item) {
    if (item.kind == ItemKind::Ethernet || item.kind == ItemKind::WiFi) {
        return item.kind == ItemKind::Ethernet ? QStringLiteral("Ethernet") : QStringLiteral("802.11");
    }
    // A name may have been cut in the middle of a character.
    constexpr std::size_t maxUtf8Bytes = 4;
    const bool isUtf8 =
        static_cast<bool>(decodeUtf8(item.name)) ||
        (item.name.size() == maxItemNameBytes &&
         qString(item.name).count(QChar::ReplacementCharacter) < static_cast<qsizetype>(maxUtf8Bytes));
    return isUtf8 ? qString(item.name)
                  : QString::fromLatin1(item.name.data(), static_cast<qsizetype>(item.name.size()));
}

QString nameOf(const FileItem& item) {
    QString name = rawNameOf(item);
    std::ranges::replace_if(
        name,
        [](QChar one) {
            return one.category() == QChar::Other_Control || one.category() == QChar::Other_Format ||
                   one.category() == QChar::Separator_Line || one.category() == QChar::Separator_Paragraph;
        },
        QChar::ReplacementCharacter);
    return name.isEmpty() ? QStringLiteral("–") : name;
}

QString titleOf(const FileItem& item) {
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
    return item.isFrame() ? QStringLiteral("FCS") : QStringLiteral("CRC");
}

QString countsOf(const Inspection& summary) {
    const int total = plural(summary.total());
    QString all = InspectTr::tr("%n file(s)", nullptr, total);
    if (summary.format == FileFormat::Png) {
        all = InspectTr::tr("%n chunk(s)", nullptr, total);
    } else if (summary.format == FileFormat::Pcap || summary.format == FileFormat::Pcapng) {
        all = InspectTr::tr("%n frame(s)", nullptr, total);
    }
    //: Counts frames, chunks or files whose CRC is right
    return listOfFacts(
        {all, summary.good > 0 ? InspectTr::tr("%n good", nullptr, plural(summary.good)) : QString(),
         //: Counts frames, chunks or files whose CRC is wrong
         summary.bad > 0 ? InspectTr::tr("%n bad", nullptr, plural(summary.bad)) : QString(),
         summary.absent > 0 ? /*: Counts frames, chunks or files */ InspectTr::tr(
                                  "%n with no CRC to check", nullptr, plural(summary.absent))
                            : QString()});
}

QStringList remarksOn(const Inspection& summary, std::uint64_t fileSize) {
    QStringList sentences;
    if (summary.stop) {
        sentences.append(stopText(*summary.stop, fileSize));
    }
    if (summary.stripped > 0 && summary.good + summary.bad == 0) {
        sentences.append(InspectTr::tr(
            "This capture has no FCS, like most: the network card checks it and removes it before any "
            "program sees the frame."));
    }
    return sentences;
}

QString coverageOf(const FileItem& item) {
    if (!item.isChecked()) {
        return {};
    }
    if (item.isDeflated || item.dataLength == 0) {
        //: %1 is the name of a standard CRC
        return InspectTr::tr("%1 over the %n byte(s) of the unpacked data", nullptr, plural(item.dataLength))
            .arg(fileCrcName);
    }
    const std::uint64_t first = item.covered.offset - item.bytes.offset;
    //: %1 is the name of a standard CRC
    return InspectTr::tr("%1 over bytes %2 to %3")
        .arg(fileCrcName)
        .arg(first)
        .arg(first + item.covered.length - 1);
}

QString verdictOn(const FileItem& item) {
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
    QStringList sentences;
    if (!item.isChecked()) {
        sentences.append(obstacleText(item.reason));
    }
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
    } else if (item.isChecked() && (item.isDeflated || item.dataLength > maxCorrectedBytes)) {
        sentences.append(InspectTr::tr(
            "The stored and the computed CRC differ. A CRC shows that data is damaged, but seldom where."));
    } else if (item.isChecked()) {
        sentences.append(InspectTr::tr(
            "No single bit explains the difference, so several are wrong, and the CRC cannot tell which."));
    }
    return sentences;
}

}  // namespace crclab
