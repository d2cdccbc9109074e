#include <algorithm>

#include "core/inspect/files/readers.h"

namespace crclab {
namespace {

// RFC 1952
constexpr std::uint64_t fixedHeaderBytes = 10;
constexpr std::uint64_t gzipFlagsAt = 3;
constexpr std::uint64_t hasHeaderCrc = 0x02;
constexpr std::uint64_t hasExtraField = 0x04;
constexpr std::uint64_t hasName = 0x08;
constexpr std::uint64_t hasComment = 0x10;
constexpr std::uint64_t reservedFlags = 0xE0;
constexpr std::uint64_t headerCrcBytes = 2;
constexpr std::uint64_t sizeBytes = 4;

/// The offset of the first zero (or non-zero) byte from `at`; the file's size if there is none.
std::uint64_t findByte(FileCursor& cursor, std::uint64_t at, bool zero) {
    constexpr std::uint64_t step = 1024;
    for (std::string_view piece; !(piece = cursor.view({at, step})).empty(); at += piece.size()) {
        if (const std::size_t found = zero ? piece.find('\0') : piece.find_first_not_of('\0');
            found != std::string_view::npos) {
            return at + found;
        }
    }
    return cursor.size();
}

/// Reads a member's header, and sets `item.covered` to the rest of the file.
Stopped readMemberHeader(ItemChecker& checker, FileItem& item) {
    FileCursor& cursor = checker.cursor();
    const std::uint64_t start = item.bytes.offset;
    const std::optional<GzipHeader> header = gzipHeaderAt(cursor, start);
    if (!header || header->end > cursor.size()) {
        return ReadingStop{header ? ReadingStop::Cause::Cut : ReadingStop::Cause::TrailingBytes, start};
    }
    const std::uint64_t crcAt = header->end - headerCrcBytes;
    if ((header->flags & reservedFlags) != 0 ||
        ((header->flags & hasHeaderCrc) != 0 &&
         static_cast<std::uint16_t>(checker.crcOf({start, crcAt - start})) !=
             cursor.number(crcAt, headerCrcBytes))) {
        return ReadingStop{ReadingStop::Cause::BadHeader, start};
    }
    item.name = header->name;
    item.covered = {header->end, cursor.size() - header->end};
    return std::nullopt;
}

/// A broken member's end is unknown, so assume that it is the last, with its CRC at the file's end.
void takeAsLast(ItemChecker& checker, FileItem& item) {
    item.bytes.length = checker.cursor().size() - item.bytes.offset;
    item.covered.length -= std::min(item.covered.length, gzipTrailerBytes);
    item.crcOffset = item.covered.end();
    checker.compare(item);
    checker.locate(item);
}

}  // namespace

std::optional<GzipHeader> gzipHeaderAt(FileCursor& cursor, std::uint64_t start) {
    if (cursor.view({start, gzipFlagsAt}) != "\x1F\x8B\x08") {
        return std::nullopt;
    }
    GzipHeader header{start + fixedHeaderBytes, cursor.number(start + gzipFlagsAt, 1)};
    if ((header.flags & hasExtraField) != 0) {
        header.end += 2 + cursor.number(header.end, 2);
    }
    if ((header.flags & hasName) != 0) {
        const std::string_view name = cursor.view({header.end, maxItemNameBytes});
        header.name = name.substr(0, name.find('\0'));
        header.end = findByte(cursor, header.end, true) + 1;
    }
    if ((header.flags & hasComment) != 0) {
        header.end = findByte(cursor, header.end, true) + 1;
    }
    header.end += (header.flags & hasHeaderCrc) != 0 ? headerCrcBytes : 0;
    return header;
}

Stopped readGzip(ItemChecker& checker, const ItemSink& take) {
    using enum ReadingStop::Cause;
    FileCursor& cursor = checker.cursor();
    // Zeros after the last member are padding, as on a tape.
    for (std::uint64_t at = 0; findByte(cursor, at, false) < cursor.size();) {
        FileItem item{.kind = ItemKind::GzipMember, .isDeflated = true, .bytes = {at}};
        if (const Stopped stop = readMemberHeader(checker, item)) {
            return stop;
        }
        const Inflated::End end = checker.compute(item);
        if (end == Inflated::End::TooLarge) {
            return ReadingStop{TooLarge, at};
        }
        if (end != Inflated::End::Whole) {
            takeAsLast(checker, item);
            const bool isCut = end == Inflated::End::Cut && !item.correction;
            if (!isCut) {
                take(item);
            }
            return ReadingStop{isCut ? Cut : BrokenData, at};
        }
        item.crcOffset = item.covered.end();
        item.bytes.length = item.crcOffset + gzipTrailerBytes - at;
        if (!cursor.holds(item.bytes)) {
            return ReadingStop{Cut, at};
        }
        checker.compare(item);
        checker.locate(item);
        const bool hasWrongSize = cursor.number(item.crcOffset + crcBytes, sizeBytes) !=
                                  static_cast<std::uint32_t>(item.dataLength);
        if (hasWrongSize && item.hasWrongCrc()) {
            item.addEvidence(DataEvidence::SizeIsWrong);
        }
        take(item);
        if (hasWrongSize && item.status == ItemStatus::Good) {
            return ReadingStop{WrongSize, item.crcOffset + crcBytes};
        }
        at = item.bytes.end();
    }
    return std::nullopt;
}

}  // namespace crclab
