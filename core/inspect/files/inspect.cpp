#include "core/inspect/files/inspect.h"

#include <algorithm>

#include "core/inspect/files/readers.h"

namespace crclab {

FileFormat formatOf(const ByteSource& source) {
    using namespace std::string_view_literals;
    constexpr std::size_t maxMagicBytes = 12;
    FileCursor cursor(source);
    const std::string_view start = cursor.view({0, maxMagicBytes});
    // The pcap magic numbers: microsecond or nanosecond times, in either byte order.
    for (const std::string_view magic :
         {"\xA1\xB2\xC3\xD4"sv, "\xD4\xC3\xB2\xA1"sv, "\xA1\xB2\x3C\x4D"sv, "\x4D\x3C\xB2\xA1"sv}) {
        if (start.starts_with(magic)) {
            return FileFormat::Pcap;
        }
    }
    if (start.starts_with("\x0A\x0D\x0D\x0A") &&
        (start.ends_with("\x1A\x2B\x3C\x4D") || start.ends_with("\x4D\x3C\x2B\x1A"))) {
        return FileFormat::Pcapng;
    }
    if (start.starts_with("\x89PNG\r\n\x1A\n")) {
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

Inspection inspect(const ByteSource& source, const std::function<void(const FileItem&)>& take,
                   const std::function<bool(std::uint64_t)>& keepGoing) {
    Inspection found{formatOf(source)};
    FileCursor cursor(source, keepGoing);
    ItemChecker checker(cursor, inflatedLimit(source.size()));
    const ItemSink count = [&](FileItem& item) {
        if (cursor.hasFailed() || checker.isOverLimit()) {
            return;
        }
        found.good += item.status == ItemStatus::Good ? 1 : 0;
        found.bad += item.status == ItemStatus::Bad ? 1 : 0;
        found.absent += item.status == ItemStatus::Absent ? 1 : 0;
        found.stripped += item.reason == UncheckedReason::FcsStripped ? 1 : 0;
        item.number = found.total();
        take(item);
    };
    switch (found.format) {
    case FileFormat::Pcap:
    case FileFormat::Pcapng:
        found.stop = readCapture(found.format, checker, count);
        break;
    case FileFormat::Png:
        found.stop = readPng(checker, count);
        break;
    case FileFormat::Gzip:
        found.stop = readGzip(checker, count);
        break;
    case FileFormat::Zip:
        found.stop = readZip(checker, count);
        break;
    case FileFormat::Other:
        break;
    }
    if (cursor.hasFailed() || checker.isOverLimit()) {
        found.stop = {cursor.hasFailed() ? ReadingStop::Cause::Unreadable : ReadingStop::Cause::TooLarge,
                      found.stop ? found.stop->offset : 0};
    }
    return found;
}

}  // namespace crclab
