#include "core/inspect/files/inspect.h"

#include <algorithm>

#include "core/inspect/files/readers.h"
#include "core/inspect/files/unpacked_source.h"
#include "core/inspect/files/zip_directory.h"

namespace crclab {
namespace {

constexpr std::size_t maxMagicBytes = 12;

using KeepGoing = std::function<bool(std::uint64_t)>;

Stopped readAnyFormat(ItemChecker& checker, Inspection& found, const ItemSink& take) {
    switch (found.format) {
    case FileFormat::Pcap:
    case FileFormat::Pcapng:
        return readCapture(found.format, checker, take);
    case FileFormat::Png:
        return readPng(checker, pngSignature.size(), take);
    case FileFormat::Gzip:
        return readGzip(checker, take);
    case FileFormat::Zip:
        return readZip(checker, found, take);
    case FileFormat::Other:
        break;
    }
    if (const std::optional<DamagedPng> png = findDamagedPng(checker)) {
        found.format = FileFormat::Png;
        found.damage = png->damage;
        return readPng(checker, png->firstChunk, take);
    }
    if (findZipDirectory(checker.cursor())) {
        found.format = FileFormat::Zip;
        return readZip(checker, found, take);
    }
    return std::nullopt;
}

struct FilePass {
    Stopped stop;
    std::uint64_t unpackedBytes = 0;
};

/// Reads `source` once, as a file of `found.format`. Items that a failed read has spoilt are not passed on.
FilePass readOnce(const ByteSource& source, Inspection& found, const ItemSink& take,
                  const KeepGoing& keepGoing) {
    FileCursor cursor(source, keepGoing);
    ItemChecker checker(cursor, inflatedLimit(source.size()));
    Stopped stop = readAnyFormat(checker, found, [&](FileItem& item) {
        if (!cursor.hasFailed() && !checker.isOverLimit()) {
            take(item);
        }
    });
    if (cursor.hasFailed() || checker.isOverLimit()) {
        stop = {cursor.hasFailed() ? ReadingStop::Cause::Unreadable : ReadingStop::Cause::TooLarge,
                stop ? stop->offset : 0};
    }
    return {stop, inflatedLimit(source.size()) - checker.bytesLeft()};
}

/// Checks the gzip file first, which also gives the size of the capture in it. Its bad members are listed
/// after the frames, so that those keep their numbers.
void readWrappedCapture(const ByteSource& source, Inspection& found, const ItemSink& take,
                        const KeepGoing& keepGoing) {
    Inspection gzip{FileFormat::Gzip};
    const auto countBad = [&gzip](const FileItem& member) {
        gzip.bad += member.status == ItemStatus::Bad ? 1 : 0;
    };
    const auto progressTo = [&keepGoing](std::uint64_t offset) { return !keepGoing || keepGoing(offset); };
    const FilePass members =
        readOnce(source, gzip, countBad, [&](std::uint64_t offset) { return progressTo(offset / 2); });
    if (members.stop && members.stop->isFailure()) {
        found.stop = members.stop;
        return;
    }
    const auto capture = std::make_shared<const UnpackedSource>(source, members.unpackedBytes);
    found.wrapper = {capture, gzip.bad, members.stop};
    const auto progressInCapture = [&](std::uint64_t offset) {
        const double share = static_cast<double>(offset) / static_cast<double>(capture->size() + 1);
        return progressTo(static_cast<std::uint64_t>((1 + share) / 2 * static_cast<double>(source.size())));
    };
    found.stop = readOnce(*capture, found, take, progressInCapture).stop;
    if (gzip.bad > 0) {
        const auto takeBad = [&take](FileItem& member) {
            member.isWrapper = true;
            if (member.status == ItemStatus::Bad) {
                take(member);
            }
        };
        const Stopped again = readOnce(source, gzip, takeBad, [&](std::uint64_t /*offset*/) {
                                  return progressTo(source.size());
                              }).stop;
        found.stop = again && again->isFailure() ? again : found.stop;
    }
}

}  // namespace

FileFormat formatOf(const ByteSource& source) {
    using namespace std::string_view_literals;
    std::string start(maxMagicBytes, '\0');
    start.resize(source.read(0, start));
    // The pcap magic numbers: microsecond times, nanosecond times or longer records, in either byte order.
    for (const std::string_view magic : {"\xA1\xB2\xC3\xD4"sv, "\xD4\xC3\xB2\xA1"sv, "\xA1\xB2\x3C\x4D"sv,
                                         "\x4D\x3C\xB2\xA1"sv, "\xA1\xB2\xCD\x34"sv, "\x34\xCD\xB2\xA1"sv}) {
        if (start.starts_with(magic)) {
            return FileFormat::Pcap;
        }
    }
    if (start.starts_with("\x0A\x0D\x0D\x0A") &&
        (start.ends_with("\x1A\x2B\x3C\x4D") || start.ends_with("\x4D\x3C\x2B\x1A"))) {
        return FileFormat::Pcapng;
    }
    if (start.starts_with(pngSignature)) {
        return FileFormat::Png;
    }
    if (start.starts_with("\x1F\x8B\x08")) {
        return FileFormat::Gzip;
    }
    return start.starts_with("PK\3\4") || start.starts_with("PK\5\6") ? FileFormat::Zip : FileFormat::Other;
}

std::uint64_t inflatedLimit(std::uint64_t fileSize) {
    constexpr std::uint64_t gibibyte = std::uint64_t{1} << 30;
    constexpr std::uint64_t maxRatio = 20;
    return std::max(gibibyte, maxRatio * fileSize);
}

bool hasKnownFormat(const ByteSource& source) {
    FileCursor cursor(source);
    ItemChecker checker(cursor, inflatedLimit(source.size()));
    return formatOf(source) != FileFormat::Other || findDamagedPng(checker) || findZipDirectory(cursor);
}

Inspection inspect(const ByteSource& source, const std::function<void(const FileItem&)>& take,
                   const KeepGoing& keepGoing) {
    Inspection found{formatOf(source)};
    const ItemSink count = [&](FileItem& item) {
        found.good += item.status == ItemStatus::Good ? 1 : 0;
        found.bad += item.status == ItemStatus::Bad ? 1 : 0;
        found.absent += item.status == ItemStatus::Absent ? 1 : 0;
        found.stripped +=
            item.status == ItemStatus::Absent && item.reason == UncheckedReason::FcsStripped ? 1 : 0;
        item.number = found.total();
        take(item);
    };
    const FileFormat inside = found.format == FileFormat::Gzip
                                  ? formatOf(UnpackedSource(source, maxMagicBytes))
                                  : FileFormat::Other;
    if (inside == FileFormat::Pcap || inside == FileFormat::Pcapng) {
        found.format = inside;
        readWrappedCapture(source, found, count, keepGoing);
    } else {
        found.stop = readOnce(source, found, count, keepGoing).stop;
    }
    return found;
}

}  // namespace crclab
