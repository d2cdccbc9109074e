#include <algorithm>
#include <utility>

#include "core/inspect/files/readers.h"

namespace crclab {
namespace {

// PKWARE's APPNOTE.TXT, section 4.3. A local header and an entry of the directory share the fields from the
// flags to the length of the extra field, which are counted here from the flags.
constexpr std::uint64_t methodAt = 2;
constexpr std::uint64_t zipCrcAt = 8;
constexpr std::uint64_t packedSizeAt = 12;
constexpr std::uint64_t sizeAt = 16;
constexpr std::uint64_t nameLengthAt = 20;
constexpr std::uint64_t extraLengthAt = 22;
constexpr std::uint64_t commentLengthAt = 24;  // this field and the next are only in the directory
constexpr std::uint64_t localOffsetAt = 34;

constexpr std::uint64_t isEncrypted = 0x01;
constexpr std::uint64_t hasDescriptor = 0x08;
constexpr std::uint64_t deflateMethod = 8;
constexpr std::uint64_t seeZip64 = 0xFFFFFFFF;
constexpr std::uint64_t zipMagicBytes = 4;

struct ZipHeaderLayout {
    std::string_view magic;
    std::uint64_t flagsAt;
    std::uint64_t fixedBytes;
};

constexpr ZipHeaderLayout localHeader{"PK\3\4", 6, 30};
constexpr ZipHeaderLayout directoryEntry{"PK\1\2", 8, 46};

struct ZipHeader {
    std::uint64_t flags = 0;
    std::uint64_t method = 0;
    std::uint64_t crcOffset = 0;
    std::uint64_t packedSize = 0;
    std::uint64_t size = 0;
    std::uint64_t localOffset = 0;
    std::uint64_t end = 0;
    bool isZip64 = false;
    std::string name{};
};

/// Reads the Zip64 extra field, which holds the numbers that did not fit 32 bits, in this order.
void readZip64(std::string_view extra, ZipHeader& header) {
    constexpr std::size_t longBytes = 8;
    constexpr std::size_t fieldHeader = 4;
    for (std::size_t at = 0; at + fieldHeader <= extra.size();
         at += fieldHeader + numberIn(extra, at + 2, 2)) {
        if (numberIn(extra, at, 2) != 1) {
            continue;
        }
        header.isZip64 = true;
        std::size_t next = at + fieldHeader;
        for (std::uint64_t* number : {&header.size, &header.packedSize, &header.localOffset}) {
            if (*number == seeZip64) {
                *number = numberIn(extra, std::exchange(next, next + longBytes), longBytes);
            }
        }
    }
}

std::optional<ZipHeader> readHeader(FileCursor& cursor, std::uint64_t at, const ZipHeaderLayout& shape) {
    const std::string_view whole = cursor.view({at, shape.fixedBytes});
    if (whole.size() < shape.fixedBytes || !whole.starts_with(shape.magic)) {
        return std::nullopt;
    }
    const std::string_view fields = whole.substr(shape.flagsAt);
    const ByteRange name{at + shape.fixedBytes, numberIn(fields, nameLengthAt, 2)};
    const ByteRange extra{name.end(), numberIn(fields, extraLengthAt, 2)};
    ZipHeader header{numberIn(fields, 0, 2),
                     numberIn(fields, methodAt, 2),
                     at + shape.flagsAt + zipCrcAt,
                     numberIn(fields, packedSizeAt, 4),
                     numberIn(fields, sizeAt, 4),
                     numberIn(fields, localOffsetAt, 4),
                     extra.end() + numberIn(fields, commentLengthAt, 2)};
    header.name = cursor.view(name).substr(0, maxItemNameBytes);
    readZip64(cursor.view(extra), header);
    return cursor.holds({at, header.end - at}) ? std::optional(header) : std::nullopt;
}

/// Finds the central directory from the record at the end of the file.
std::optional<ByteRange> findDirectory(FileCursor& cursor) {
    constexpr std::uint64_t recordBytes = 22;
    constexpr std::uint64_t maxCommentBytes = 0xFFFF;
    constexpr std::uint64_t locatorBytes = 20;
    const std::uint64_t first = cursor.size() - std::min(cursor.size(), recordBytes + maxCommentBytes);
    const std::string tail(cursor.view({first, cursor.size()}));
    for (std::size_t end = tail.size(), at = 0;
         end > 0 && (at = tail.rfind("PK\5\6", end - 1)) != std::string::npos; end = at) {
        constexpr std::size_t lengthAt = 12;
        constexpr std::size_t lengthAt64 = 40;
        ByteRange directory{numberIn(tail, at + lengthAt + 4, 4), numberIn(tail, at + lengthAt, 4)};
        std::uint64_t record = first + at;
        if (record >= locatorBytes && cursor.view({record - locatorBytes, zipMagicBytes}) == "PK\6\7") {
            record = std::min(cursor.number(record - locatorBytes + 8, 8), cursor.size());
            directory = {cursor.number(record + lengthAt64 + 8, 8), cursor.number(record + lengthAt64, 8)};
        }
        // A comment, or an archive stored inside this one, can hold the same magic number.
        if (at + recordBytes <= tail.size() && cursor.holds(directory) && directory.end() == record) {
            return directory;
        }
    }
    return std::nullopt;
}

FileItem entryOf(const ZipHeader& sizes, std::uint64_t start, std::uint64_t dataStart) {
    FileItem item{.kind = ItemKind::ZipEntry,
                  .isDeflated = sizes.method == deflateMethod,
                  .bytes = {start, dataStart - start + sizes.packedSize},
                  .covered = {dataStart, sizes.packedSize},
                  .crcOffset = sizes.crcOffset,
                  .name = sizes.name};
    if ((sizes.flags & isEncrypted) != 0) {
        item.reason = UncheckedReason::Encrypted;
    } else if (sizes.method != 0 && !item.isDeflated) {
        item.reason = UncheckedReason::OtherMethod;
    }
    return item;
}

/// Extends the item over the data descriptor, and returns the offset of the descriptor's CRC.
std::uint64_t addDescriptor(FileCursor& cursor, FileItem& item, bool isZip64) {
    const std::uint64_t crcOffset =
        item.covered.end() +
        (cursor.view({item.covered.end(), zipMagicBytes}) == "PK\7\x08" ? zipMagicBytes : 0);
    const std::uint64_t bothSizes = isZip64 ? 16 : 8;
    item.bytes.length = crcOffset + crcBytes + bothSizes - item.bytes.offset;
    return crcOffset;
}

/// An entry has its CRC twice. The one beside its data is shown, unless only the directory's is wrong.
void checkEntry(ItemChecker& checker, FileItem& item, const ZipHeader& local, const ZipHeader& listed) {
    item.crcOffset = (local.flags & hasDescriptor) != 0 ? addDescriptor(checker.cursor(), item, local.isZip64)
                                                        : local.crcOffset;
    item.bytes.length = std::min(item.bytes.length, checker.cursor().size() - item.bytes.offset);
    if (!item.isChecked() || !checker.allows(listed.size)) {
        return;
    }
    checker.check(item);
    if (item.status == ItemStatus::Good &&
        checker.cursor().number(listed.crcOffset, crcBytes) != item.computed) {
        item.crcOffset = listed.crcOffset;
        checker.compare(item);
        checker.locate(item);
    }
}

Stopped readByDirectory(ItemChecker& checker, ByteRange directory, const ItemSink& take) {
    FileCursor& cursor = checker.cursor();
    for (std::uint64_t at = directory.offset; at < directory.end() && !checker.isOverLimit();) {
        const std::optional<ZipHeader> listed = readHeader(cursor, at, directoryEntry);
        if (!listed) {
            return ReadingStop{ReadingStop::Cause::BadHeader, at};
        }
        const std::optional<ZipHeader> local = readHeader(cursor, listed->localOffset, localHeader);
        const bool isThere = local && cursor.holds({local->end, listed->packedSize});
        FileItem item = isThere ? entryOf(*listed, listed->localOffset, local->end)
                                : FileItem{.kind = ItemKind::ZipEntry,
                                           .status = ItemStatus::Bad,
                                           .reason = UncheckedReason::BrokenData,
                                           .bytes = {at, listed->end - at},
                                           .crcOffset = listed->crcOffset,
                                           .name = listed->name};
        if (isThere) {
            checkEntry(checker, item, *local, *listed);
        }
        take(item);
        at = listed->end;
    }
    return std::nullopt;
}

/// Reads an archive that has lost its directory: one entry after another, as far as possible.
Stopped readInOrder(ItemChecker& checker, const ItemSink& take) {
    FileCursor& cursor = checker.cursor();
    std::uint64_t at = 0;
    while (std::optional<ZipHeader> local = readHeader(cursor, at, localHeader)) {
        // Only a deflate stream marks its own end.
        const bool isStreamed =
            (local->flags & hasDescriptor) != 0 && local->packedSize == 0 && local->method == deflateMethod;
        local->packedSize = isStreamed ? cursor.size() - local->end : local->packedSize;
        if (!cursor.holds({local->end, local->packedSize}) || !checker.allows(local->size)) {
            return ReadingStop{ReadingStop::Cause::Cut, at};
        }
        FileItem item = entryOf(*local, at, local->end);
        const bool isReadable = item.isChecked();
        const bool isWhole = isReadable && checker.compute(item) == Inflated::End::Whole;
        if ((local->flags & hasDescriptor) != 0) {
            item.crcOffset = addDescriptor(cursor, item, local->isZip64);
        }
        const bool hasNoSize = (local->flags & hasDescriptor) != 0 && local->packedSize == 0 &&
                               cursor.number(item.crcOffset, crcBytes) != 0;
        if ((isStreamed && !isWhole) || hasNoSize || !cursor.holds(item.bytes)) {
            return ReadingStop{ReadingStop::Cause::Cut, at};
        }
        if (isReadable) {
            checker.compare(item);
            checker.locate(item);
        }
        take(item);
        at = item.bytes.end();
    }
    return ReadingStop{ReadingStop::Cause::NoDirectory, at};
}

}  // namespace

Stopped readZip(ItemChecker& checker, const ItemSink& take) {
    const std::optional<ByteRange> directory = findDirectory(checker.cursor());
    return directory ? readByDirectory(checker, *directory, take) : readInOrder(checker, take);
}

}  // namespace crclab
