#include "ui/features/inspect/model/item_text.h"

#include "core/inspect/files/checker.h"
#include "core/text/unicode.h"
#include "ui/model/language/language.h"
#include "ui/model/language/tr.h"
#include "ui/model/text/names.h"

namespace crclab {
namespace {

int plural(std::uint64_t count) {
    return static_cast<int>(std::min<std::uint64_t>(count, std::numeric_limits<int>::max()));
}

QString obstacleText(UncheckedReason reason) {
    switch (reason) {
    case UncheckedReason::FcsStripped:
        return Tr::tr(
            "This frame was captured without its CRC, the frame check sequence (FCS). A network card checks "
            "the FCS and removes it, so most captures have none. Nothing is wrong.");
    case UncheckedReason::CutBySnapshot:
        return Tr::tr(
            "The capture kept only the start of this frame, up to its snapshot length, so the FCS is not "
            "there.");
    case UncheckedReason::TooShort:
        return Tr::tr("This frame is too short to hold a header and an FCS.");
    case UncheckedReason::OtherLink:
        return Tr::tr("This frame is neither Ethernet nor Wi-Fi, so it is not checked.");
    case UncheckedReason::Encrypted:
        return Tr::tr("This entry is encrypted, and its CRC is that of the plain data.");
    case UncheckedReason::OtherMethod:
        return Tr::tr("This entry is packed by another method than deflate, so it is not checked.");
    case UncheckedReason::BrokenData:
        return Tr::tr("The data cannot be unpacked, so no CRC can be computed.");
    case UncheckedReason::None:
        break;
    }
    return {};
}

QString stopText(const ReadingStop& stop, std::uint64_t fileSize) {
    using enum ReadingStop::Cause;
    switch (stop.cause) {
    case Cut:
        return Tr::tr("The file is cut short: reading stopped at byte %1.").arg(stop.offset);
    case BadHeader:
        return Tr::tr("Reading stopped at byte %1, where a header is damaged.").arg(stop.offset);
    case BrokenData:
        return Tr::tr("Reading stopped in the member at byte %1, whose data cannot be unpacked.")
            .arg(stop.offset);
    case WrongSize:
        return Tr::tr("Reading stopped at byte %1: the size stated there is not that of the data.")
            .arg(stop.offset);
    case NoDirectory:
        return Tr::tr("Reading stopped at byte %1: the archive’s directory is missing or damaged.")
            .arg(stop.offset);
    case TrailingBytes:
        return Tr::tr("Reading stopped at byte %1: what follows does not belong to the format.")
            .arg(stop.offset);
    case TooLarge:
        return Tr::tr("The archive unpacks to more than the limit of %1.")
            .arg(activeLocale().formattedDataSize(static_cast<qint64>(inflatedLimit(fileSize)), 0));
    case Unreadable:
        break;
    }
    return Tr::tr("The file could not be read to its end. It may have been changed meanwhile.");
}

QString hexOfByte(unsigned byte) {
    return QStringLiteral("%1").arg(byte, 2, 16, QChar(u'0')).toUpper();
}

QStringList correctionText(const ItemDetail& detail) {
    const FileItem& item = detail.item;
    const auto [place, bit] = *item.correction;
    QStringList sentences;
    if (detail.shown.contains(place)) {
        const unsigned char byte = detail.byteAt(place);
        sentences.append(Tr::tr("Flipping bit %1 of byte %2 makes the CRC right: %3 becomes %4.")
                             .arg(bit)
                             .arg(place - item.bytes.offset)
                             .arg(hexOfByte(byte), hexOfByte(byte ^ 1U << bit)));
    } else {
        sentences.append(
            Tr::tr("Flipping bit %1 of the file’s byte %2 makes the CRC right.").arg(bit).arg(place));
    }
    constexpr std::uint64_t syndromes = std::uint64_t{1} << 32;
    return sentences << Tr::tr("The chance that heavier damage only looks like one wrong bit is 1 in %1.")
                            .arg(groupedNumber(syndromes / flipCandidates(item)));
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
        return Tr::tr("Frame %1").arg(item.number);
    }
    return (item.kind == ItemKind::PngChunk ? Tr::tr("Chunk %1") : Tr::tr("File %1")).arg(item.number);
}

QString statusOf(const FileItem& item) {
    switch (item.status) {
    case ItemStatus::Good:
        return "✓ " + Tr::tr("good");
    case ItemStatus::Bad:
        return "✗ " + (item.correction ? Tr::tr("one bit wrong") : Tr::tr("bad"));
    case ItemStatus::Absent:
        break;
    }
    if (item.reason == UncheckedReason::CutBySnapshot) {
        return "– " + Tr::tr("cut short");
    }
    return "– " + (item.reason == UncheckedReason::FcsStripped || item.reason == UncheckedReason::TooShort
                       ? Tr::tr("no FCS")
                       : Tr::tr("not checked"));
}

QString nameOf(FieldName field, const FileItem& item) {
    switch (field) {
    case FieldName::Destination:
        return Tr::tr("destination");
    case FieldName::Source:
        return Tr::tr("source");
    case FieldName::VlanTag:
        return QStringLiteral("VLAN");
    case FieldName::Type:
        return Tr::tr("type");
    case FieldName::RadioHeader:
        return Tr::tr("the capture’s radio header");
    case FieldName::FrameControl:
        return Tr::tr("control");
    case FieldName::Duration:
        return Tr::tr("duration");
    case FieldName::Address:
        return Tr::tr("address");
    case FieldName::Sequence:
        return Tr::tr("sequence");
    case FieldName::Header:
        return Tr::tr("header");
    case FieldName::Padding:
        return Tr::tr("padding");
    case FieldName::Length:
        return Tr::tr("length");
    case FieldName::Name:
        return Tr::tr("name");
    case FieldName::Data:
        return Tr::tr("data");
    case FieldName::PackedData:
        return Tr::tr("packed data");
    case FieldName::Size:
        return Tr::tr("size");
    case FieldName::Crc:
        break;
    }
    return item.isFrame() ? QStringLiteral("FCS") : QStringLiteral("CRC");
}

QString countsOf(const Inspection& summary) {
    const int total = plural(summary.total());
    QString all = Tr::tr("%n file(s)", nullptr, total);
    if (summary.format == FileFormat::Png) {
        all = Tr::tr("%n chunk(s)", nullptr, total);
    } else if (summary.format == FileFormat::Pcap || summary.format == FileFormat::Pcapng) {
        all = Tr::tr("%n frame(s)", nullptr, total);
    }
    return listOfFacts({all, summary.good > 0 ? Tr::tr("%n good", nullptr, plural(summary.good)) : QString(),
                        summary.bad > 0 ? Tr::tr("%n bad", nullptr, plural(summary.bad)) : QString(),
                        summary.absent > 0
                            ? Tr::tr("%n with no CRC to check", nullptr, plural(summary.absent))
                            : QString()});
}

QStringList remarksOn(const Inspection& summary, std::uint64_t fileSize) {
    QStringList sentences;
    if (summary.stop) {
        sentences.append(stopText(*summary.stop, fileSize));
    }
    if (summary.stripped > 0 && summary.good + summary.bad == 0) {
        sentences.append(
            Tr::tr("This capture has no FCS, like most: the network card checks it and removes it before any "
                   "program sees the frame."));
    }
    return sentences;
}

QString coverageOf(const FileItem& item) {
    if (!item.isChecked()) {
        return {};
    }
    if (item.isDeflated || item.dataLength == 0) {
        return Tr::tr("%1 over the %n byte(s) of the unpacked data", nullptr, plural(item.dataLength))
            .arg(fileCrcName);
    }
    const std::uint64_t first = item.covered.offset - item.bytes.offset;
    return Tr::tr("%1 over bytes %2 to %3").arg(fileCrcName).arg(first).arg(first + item.covered.length - 1);
}

QString verdictOn(const FileItem& item) {
    if (item.status == ItemStatus::Bad) {
        return item.correction ? Tr::tr("Damaged: most likely one bit") : Tr::tr("Damaged");
    }
    return item.status == ItemStatus::Good ? Tr::tr("The CRC is right") : Tr::tr("No CRC to check");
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
        sentences.append(Tr::tr("The CRC cannot repair that; get the file again from its source."));
    }
    if (item.correction) {
        sentences += correctionText(detail);
    } else if (item.status == ItemStatus::Good) {
        sentences.append(detail.flips.empty()
                             ? Tr::tr("The CRC that was stored equals the one computed from the data.")
                             : Tr::tr("Your flips go unnoticed: they lie outside what the CRC covers, or "
                                      "cancel each other."));
    } else if (item.isChecked() && (item.isDeflated || item.dataLength > maxCorrectedBytes)) {
        sentences.append(Tr::tr(
            "The stored and the computed CRC differ. A CRC shows that data is damaged, but seldom where."));
    } else if (item.isChecked()) {
        sentences.append(Tr::tr(
            "No single bit explains the difference, so several are wrong, and the CRC cannot tell which."));
    }
    return sentences;
}

}  // namespace crclab
