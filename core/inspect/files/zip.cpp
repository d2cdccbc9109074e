#include <algorithm>
#include <utility>

#include "core/inspect/files/readers.h"
#include "core/inspect/files/zip_directory.h"
#include "core/text/unicode.h"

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
constexpr std::uint64_t zip64Field = 0x0001;
constexpr std::uint64_t unicodePathField = 0x7075;

struct ZipHeaderLayout {
    std::string_view magic;
    std::uint64_t flagsAt;
    std::uint64_t fixedBytes;
};

constexpr ZipHeaderLayout localHeader{"PK\3\4", 6, 30};
constexpr ZipHeaderLayout localHeaderWithAnyMagic{"", localHeader.flagsAt, localHeader.fixedBytes};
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
    bool hasUnicodePath = false;
};

/// The contents of the extra field with this identifier.
std::optional<std::string_view> extraField(std::string_view extra, std::uint64_t id) {
    constexpr std::size_t fieldHeader = 4;
    for (std::size_t at = 0, length = 0; at + fieldHeader <= extra.size(); at += fieldHeader + length) {
        length = static_cast<std::size_t>(numberIn(extra, at + 2, 2));
        if (numberIn(extra, at, 2) == id) {
            return extra.substr(at + fieldHeader, length);
        }
    }
    return std::nullopt;
}

/// Reads the Zip64 extra field, which holds the numbers that did not fit 32 bits, in this order.
void readZip64(std::string_view field, ZipHeader& header) {
    constexpr std::size_t longBytes = 8;
    header.isZip64 = true;
    std::size_t next = 0;
    for (std::uint64_t* number : {&header.size, &header.packedSize, &header.localOffset}) {
        if (*number == seeZip64) {
            *number = numberIn(field, std::exchange(next, next + longBytes), longBytes);
        }
    }
}

/// Reads the Unicode Path field: a version, the CRC of the plain name, and the name in UTF-8. A wrong CRC
/// means that a program which does not know the field has renamed the entry.
void readUnicodePath(const std::string& field, std::uint32_t crcOfName, ZipHeader& header) {
    constexpr std::size_t pathAt = 1 + crcBytes;
    if (field.size() > pathAt && field.front() == 1 && numberIn(field, 1, crcBytes) == crcOfName &&
        decodeUtf8(field.substr(pathAt))) {
        header.name = field.substr(pathAt, maxItemNameBytes);
        header.hasUnicodePath = true;
    }
}

std::optional<ZipHeader> readHeader(ItemChecker& checker, std::uint64_t at, const ZipHeaderLayout& shape) {
    FileCursor& cursor = checker.cursor();
    const std::string_view whole = cursor.view({at, shape.fixedBytes});
    if (whole.size() < shape.fixedBytes || !whole.starts_with(shape.magic)) {
        return std::nullopt;
    }
    const std::string_view fields = whole.substr(static_cast<std::size_t>(shape.flagsAt));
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
    if (const auto field = extraField(cursor.view(extra), zip64Field)) {
        readZip64(*field, header);
    }
    if (const auto field = extraField(cursor.view(extra), unicodePathField)) {
        const std::string path(*field);  // reading the name ends the view
        readUnicodePath(path, checker.crcOf(name), header);
    }
    return cursor.holds({at, header.end - at}) ? std::optional(header) : std::nullopt;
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
    item.secondCrcOffset = listed.crcOffset;
    item.secondStored = static_cast<std::uint32_t>(checker.cursor().number(listed.crcOffset, crcBytes));
    if (item.status == ItemStatus::Good && item.secondStored != item.computed) {
        std::swap(item.crcOffset, item.secondCrcOffset);
        item.secondStored = item.stored;
        checker.compare(item);
        checker.locate(item);
    }
    if (item.hasWrongCrc() && item.secondStored == item.computed) {
        item.addEvidence(DataEvidence::OtherCopyIsRight);
    } else if (item.hasWrongCrc() && item.secondStored == item.stored) {
        item.addEvidence(DataEvidence::CopiesAgree);
    }
}

/// Reads a local header whose magic number is wrong, if its other fields agree with the directory.
std::optional<ZipHeader> readDamagedHeader(ItemChecker& checker, const ZipHeader& listed, Inspection& found) {
    std::optional<ZipHeader> local = readHeader(checker, listed.localOffset, localHeaderWithAnyMagic);
    if (!local || local->name != listed.name || local->method != listed.method) {
        return std::nullopt;
    }
    const std::string_view magic = checker.cursor().view({listed.localOffset, zipMagicBytes});
    const auto rightBytes = std::ranges::mismatch(magic, localHeader.magic).in1 - magic.begin();
    found.damage = {FileDamage::Cause::Signature,
                    listed.localOffset + static_cast<std::uint64_t>(rightBytes)};
    return local;
}

Stopped readByDirectory(ItemChecker& checker, const ZipDirectory& directory, Inspection& found,
                        const ItemSink& take) {
    FileCursor& cursor = checker.cursor();
    const std::uint64_t first = directory.bytes().offset;
    found.prefixLength = cursor.view({0, zipMagicBytes}) == localHeader.magic ? 0 : first;
    for (std::uint64_t at = first; at < directory.end && !checker.isOverLimit();) {
        std::optional<ZipHeader> listed = readHeader(checker, at, directoryEntry);
        if (!listed) {
            return ReadingStop{ReadingStop::Cause::BadHeader, at};
        }
        listed->localOffset = std::min(listed->localOffset, cursor.size()) + directory.shift();
        found.prefixLength = std::min(found.prefixLength, listed->localOffset);
        std::optional<ZipHeader> local = readHeader(checker, listed->localOffset, localHeader);
        if (!local && (at == first || listed->localOffset == 0)) {
            local = readDamagedHeader(checker, *listed, found);
        }
        if (local && local->hasUnicodePath && !listed->hasUnicodePath) {
            listed->name = local->name;
        }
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
    while (std::optional<ZipHeader> local = readHeader(checker, at, localHeader)) {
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

/// Whether the item's bytes should have included one of 128 or more.
bool needsHighBits(const FileItem& item) {
    constexpr std::uint32_t lowBits = 0x7F7F7F7F;
    constexpr std::uint64_t minPackedBytes = 24;
    return item.status == ItemStatus::Bad && ((item.isDeflated && item.covered.length >= minPackedBytes) ||
                                              item.stored == (item.computed & lowBits));
}

/// Whether the file starts with a deflated entry, and ends in an end record without a comment.
bool isWholeAndDeflated(FileCursor& cursor) {
    constexpr std::uint64_t endRecordBytes = 22;
    return cursor.number(localHeader.flagsAt + methodAt, 2) == deflateMethod &&
           cursor.view({cursor.size() - endRecordBytes, zipMagicBytes}) == "PK\5\6";
}

bool hasHighBits(FileCursor& cursor) {
    std::string_view piece;
    for (std::uint64_t at = 0; !(piece = cursor.view({at, cursor.size()})).empty(); at += piece.size()) {
        if (std::ranges::any_of(piece, [](char byte) { return static_cast<signed char>(byte) < 0; })) {
            return true;
        }
    }
    return false;
}

}  // namespace

Stopped readZip(ItemChecker& checker, Inspection& found, const ItemSink& take) {
    FileCursor& cursor = checker.cursor();
    bool shouldHaveHighBits = false;
    const ItemSink watch = [&](FileItem& item) {
        shouldHaveHighBits = shouldHaveHighBits || needsHighBits(item);
        take(item);
    };
    const std::optional<ZipDirectory> directory = findZipDirectory(cursor);
    const Stopped stop =
        directory ? readByDirectory(checker, *directory, found, watch) : readInOrder(checker, watch);
    // ZIP's signature survives a transfer as text, which shows only in the file as a whole.
    if ((shouldHaveHighBits || (stop && isWholeAndDeflated(cursor))) && !hasHighBits(cursor)) {
        found.damage = {FileDamage::Cause::HighBits};
    } else if (!directory && hasConvertedLineEnds(cursor)) {
        found.damage = {FileDamage::Cause::LineEnds};
    }
    return stop;
}

}  // namespace crclab
