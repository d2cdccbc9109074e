#include "ui/features/inspect/model/file_text.h"

#include "ui/features/inspect/model/inspect_tr.h"
#include "ui/model/language/language.h"
#include "ui/model/text/names.h"

namespace crclab {
namespace {

std::uint64_t wrapperItems(const Inspection& summary) {
    return summary.wrapper ? summary.wrapper->badMembers : 0;
}

QString damageText(const FileDamage& damage) {
    switch (damage.cause) {
    case FileDamage::Cause::LineEnds:
        return InspectTr::tr(
            "The file’s line ends have been converted, as in a transfer in text mode. Get it again, in "
            "binary mode.");
    case FileDamage::Cause::HighBits:
        return InspectTr::tr(
            "The top bit of the file’s bytes has been cleared, as on a 7-bit channel. Get it again, in "
            "binary mode.");
    case FileDamage::Cause::Recoded:
        return InspectTr::tr(
            "The file has been read as text and saved in another encoding. Get it again, in binary mode.");
    case FileDamage::Cause::Signature:
        break;
    }
    //: A signature is the fixed bytes by which a file format is recognised
    return InspectTr::tr("The file’s signature is damaged at byte %1, so other programs may refuse the file.")
        .arg(damage.offset);
}

QString offsetsText() {
    return InspectTr::tr("The frames’ offsets refer to the unpacked capture.");
}

}  // namespace

QString keywordOf(FileFormat format) {
    return QStringList{"other", "pcap", "pcapng", "png", "gzip", "zip"}.at(static_cast<qsizetype>(format));
}

QString totalOf(const Inspection& summary) {
    const int total = pluralCount(summary.total() - std::min(summary.total(), wrapperItems(summary)));
    if (summary.format == FileFormat::Pcap || summary.format == FileFormat::Pcapng) {
        return InspectTr::tr("%n frame(s)", nullptr, total);
    }
    return summary.format == FileFormat::Png ? InspectTr::tr("%n chunk(s)", nullptr, total)
                                             : InspectTr::tr("%n file(s)", nullptr, total);
}

QString countsOf(const Inspection& summary) {
    const std::uint64_t bad = summary.bad - std::min(summary.bad, wrapperItems(summary));
    //: Counts frames, chunks or files whose CRC is right
    return listOfFacts(
        {totalOf(summary),
         summary.good > 0 ? InspectTr::tr("%n good", nullptr, pluralCount(summary.good)) : QString(),
         //: Counts frames, chunks or files whose CRC is wrong
         bad > 0 ? InspectTr::tr("%n bad", nullptr, pluralCount(bad)) : QString(),
         summary.absent > 0 ? /*: Counts frames, chunks or files */ InspectTr::tr(
                                  "%n with no CRC to check", nullptr, pluralCount(summary.absent))
                            : QString(),
         summary.wrapper && summary.wrapper->isDamaged() ? InspectTr::tr("damaged gzip file") : QString()});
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

QStringList damageOutsideItems(const Inspection& summary, std::uint64_t fileSize) {
    if (summary.stop && summary.stop->isFailure()) {
        return {};
    }
    QStringList sentences;
    if (summary.damage) {
        sentences.append(damageText(*summary.damage));
    }
    if (summary.stop) {
        sentences.append(stopText(*summary.stop, fileSize));
    }
    if (summary.stop && summary.wrapper) {
        sentences.append(offsetsText());
    }
    if (summary.wrapper && summary.wrapper->isDamaged()) {
        sentences.append(InspectTr::tr(
            "The gzip file around the capture is damaged, which may have changed or lost frames."));
    }
    if (summary.wrapper && summary.wrapper->stop) {
        sentences.append(stopText(*summary.wrapper->stop, fileSize));
    }
    return sentences;
}

QStringList remarksOn(const Inspection& summary, std::uint64_t fileSize, Medium medium) {
    if (summary.stop && summary.stop->isFailure()) {
        return {stopText(*summary.stop, fileSize)};
    }
    QStringList sentences;
    // The window counts bytes from the start of each frame.
    if (summary.wrapper && !summary.stop && medium != Medium::Window) {
        sentences.append(offsetsText());
    }
    if (summary.wrapper && !summary.wrapper->isDamaged()) {
        sentences.append(InspectTr::tr("The gzip file around the capture is intact."));
    }
    if (summary.prefixLength > 0) {
        sentences.append(
            InspectTr::tr("The file has %n other byte(s) before the archive, as a self-extracting "
                          "one does. No CRC covers that part.",
                          nullptr, pluralCount(summary.prefixLength)));
    }
    if (summary.stripped > 0 && summary.good + summary.bad == wrapperItems(summary)) {
        sentences.append(InspectTr::tr(
            "This capture has no FCS, like most: the network card checks it and removes it before any "
            "program sees the frame."));
    } else if (summary.stripped > 0) {
        sentences.append(InspectTr::tr("Damage would go unnoticed in the %n frame(s) without an FCS.",
                                       nullptr, pluralCount(summary.stripped)));
    }
    return sentences;
}

}  // namespace crclab
