#include "core/inspect/files/zip_directory.h"

#include <algorithm>
#include <vector>

namespace crclab {
namespace {

/// Every end record that the file may have, the last first. A comment, or an archive stored inside this one,
/// can hold the same magic number.
std::vector<ZipDirectory> endRecordsOf(FileCursor& cursor) {
    constexpr std::uint64_t recordBytes = 22;
    constexpr std::uint64_t recordBytes64 = 56;
    constexpr std::uint64_t maxCommentBytes = 0xFFFF;
    constexpr std::uint64_t locatorBytes = 20;
    constexpr std::uint64_t maxOffset = std::uint64_t{1} << 62;  // so that sums do not overflow
    constexpr std::size_t lengthAt = 12;
    constexpr std::size_t lengthAt64 = 40;
    const std::uint64_t first = cursor.size() - std::min(cursor.size(), recordBytes + maxCommentBytes);
    const std::string tail(cursor.view({first, cursor.size()}));
    std::vector<ZipDirectory> all;
    for (std::size_t end = tail.size(), at = 0;
         end > 0 && (at = tail.rfind("PK\5\6", end - 1)) != std::string::npos; end = at) {
        ZipDirectory found{{numberIn(tail, at + lengthAt + 4, 4), numberIn(tail, at + lengthAt, 4)},
                           first + at,
                           at + recordBytes + numberIn(tail, at + recordBytes - 2, 2) == tail.size()};
        if (found.end >= locatorBytes + recordBytes64 &&
            cursor.view({found.end - locatorBytes, 4}) == "PK\6\7") {
            // The locator's offset of the Zip64 record is wrong if the archive has moved.
            const std::uint64_t usual = found.end - locatorBytes - recordBytes64;
            found.end = cursor.view({usual, 4}) == "PK\6\6"
                            ? usual
                            : std::min(cursor.number(found.end - locatorBytes + 8, 8), cursor.size());
            found.stated = {cursor.number(found.end + lengthAt64 + 8, 8),
                            cursor.number(found.end + lengthAt64, 8)};
        }
        if (at + recordBytes <= tail.size() &&
            std::max(found.stated.offset, found.stated.length) < maxOffset) {
            all.push_back(found);
        }
    }
    return all;
}

}  // namespace

std::optional<ZipDirectory> findZipDirectory(FileCursor& cursor) {
    const bool startsAsZip = cursor.view({0, 4}) == "PK\3\4" || cursor.view({0, 4}) == "PK\5\6";
    for (const ZipDirectory& found : endRecordsOf(cursor)) {
        if (found.stated.end() > found.end) {
            continue;
        }
        // An archive that neither ends the file nor counts from its start is a part of some other file.
        if (startsAsZip ? found.shift() == 0
                        : (found.shift() == 0 || found.endsFile) &&
                              cursor.view({found.bytes().offset, 4}) == "PK\1\2") {
            return found;
        }
    }
    return std::nullopt;
}

bool hasConvertedLineEnds(FileCursor& cursor) {
    const std::vector<ZipDirectory> records = endRecordsOf(cursor);
    if (records.empty()) {
        return false;
    }
    const auto [stated, end, endsFile] = records.front();
    std::uint64_t bare = 0;
    std::uint64_t afterReturn = 0;
    char previous = 0;
    std::string_view piece;
    for (std::uint64_t at = 0; !(piece = cursor.view({at, end - at})).empty(); at += piece.size()) {
        for (const char byte : piece) {
            (previous == '\r' ? afterReturn : bare) += byte == '\n' ? 1 : 0;
            previous = byte;
        }
    }
    if (end > stated.end()) {
        return bare == 0 && afterReturn >= end - stated.end();
    }
    // Only one in 256 of the pairs follows another carriage return, and so leaves a pair behind.
    constexpr std::uint64_t rarely = 16;
    const std::uint64_t lost = stated.end() - end;
    return lost > 0 && afterReturn <= lost / rarely && bare >= lost;
}

}  // namespace crclab
