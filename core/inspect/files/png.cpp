#include <algorithm>

#include "core/inspect/files/readers.h"

namespace crclab {
namespace {

constexpr std::uint64_t chunkFieldBytes = 4;  // size of the length field, and of the type field

FileItem chunkAt(FileCursor& cursor, std::uint64_t at) {
    const std::uint64_t length = cursor.number(at, chunkFieldBytes, ByteOrder::Big);
    FileItem item{.kind = ItemKind::PngChunk,
                  .bytes = {at, 2 * chunkFieldBytes + length + crcBytes},
                  .covered = {at + chunkFieldBytes, chunkFieldBytes + length}};
    item.crcOffset = item.covered.end();
    item.name = cursor.view({item.covered.offset, chunkFieldBytes});
    return item;
}

/// The IDAT chunks from `at` on hold one zlib stream, which ends in an Adler-32 of the pixels.
DataEvidence evidenceOfPixels(FileCursor& cursor, std::uint64_t at) {
    Inflater inflater(InflateStream::Framing::Zlib);
    std::uint64_t left = inflatedLimit(cursor.size());
    for (FileItem chunk; (chunk = chunkAt(cursor, at)).name == "IDAT" && cursor.holds(chunk.bytes);
         at = chunk.bytes.end()) {
        const ByteRange data{chunk.covered.offset + chunkFieldBytes, chunk.covered.length - chunkFieldBytes};
        const Inflated made = inflater.resume(cursor, data, left, [](std::string_view /*pixels*/) {});
        if (made.end == Inflated::End::Broken) {
            return DataEvidence::AdlerIsWrong;
        }
        if (made.end != Inflated::End::Cut) {
            const bool coversAll = made.end == Inflated::End::Whole && made.taken == data.length &&
                                   chunkAt(cursor, chunk.bytes.end()).name != "IDAT";
            return coversAll ? DataEvidence::AdlerIsRight : DataEvidence::None;
        }
        left -= made.size;
    }
    return DataEvidence::None;
}

/// Names the damage of a signature, whose bytes were chosen to show the usual accidents of a transfer.
FileDamage damageOfSignature(std::string_view signature) {
    using enum FileDamage::Cause;
    const auto offset =
        static_cast<std::uint64_t>(std::ranges::mismatch(signature, pngSignature).in1 - signature.begin());
    std::string rest(signature);
    std::erase_if(rest, [](char byte) { return byte == '\r' || byte == '\n'; });
    if (rest == "\x09PNG\x1A") {
        return {HighBits, offset};
    }
    // The first byte became UTF-8, or the character that replaces an unknown one.
    for (const char* first : {"\xC2\x89", "\xE2\x80\xB0", "\xEF\xBF\xBD", "?"}) {
        if (rest == std::string(first) + "PNG\x1A") {
            return {Recoded, offset};
        }
    }
    // A DOS file in text mode ends at the byte 1A.
    return {rest == "\x89PNG\x1A" || (rest == "\x89PNG" && signature.size() < pngSignature.size())
                ? LineEnds
                : Signature,
            offset};
}

}  // namespace

std::optional<DamagedPng> findDamagedPng(ItemChecker& checker) {
    using namespace std::string_view_literals;
    constexpr std::size_t maxStartBytes =
        22;  // up to the first chunk's type, with every byte that may be added
    constexpr std::size_t headerDataBytes = 13;
    FileCursor& cursor = checker.cursor();
    const std::string start(cursor.view({0, maxStartBytes}));
    const bool startsRight = start.starts_with("\x89PNG");
    const std::size_t typeAt = start.find("IHDR", chunkFieldBytes);
    if (typeAt == std::string::npos) {
        const FileDamage damage = damageOfSignature(start);
        return startsRight && damage.cause == FileDamage::Cause::LineEnds
                   ? std::optional(DamagedPng{start.size(), damage})
                   : std::nullopt;
    }
    // The first chunk's length, 13, is a carriage return, so it too may have been converted.
    const std::size_t zerosAt = start.rfind("\0\0\0"sv, typeAt);
    const bool hasLength = zerosAt != std::string::npos && zerosAt + chunkFieldBytes <= typeAt &&
                           start.find_first_not_of("\r\n", zerosAt + 3) == typeAt;
    const std::string signature = start.substr(0, hasLength ? zerosAt : typeAt - chunkFieldBytes);
    const ByteRange covered{typeAt, chunkFieldBytes + headerDataBytes};
    const bool hasRightCrc = cursor.holds({covered.end(), crcBytes}) &&
                             checker.crcOf(covered) == cursor.number(covered.end(), crcBytes, ByteOrder::Big);
    // A whole signature after a word or more is a picture inside a file of some other format.
    if (signature.find(pngSignature, chunkFieldBytes) != std::string::npos ||
        !(startsRight || (hasLength && (hasRightCrc || signature.find("PNG") != std::string::npos)))) {
        return std::nullopt;
    }
    return DamagedPng{signature.size(), damageOfSignature(signature)};
}

Stopped readPng(ItemChecker& checker, std::uint64_t firstChunk, const ItemSink& take) {
    constexpr std::uint64_t maxChunkBytes = 0x7FFFFFFF;
    FileCursor& cursor = checker.cursor();
    std::optional<std::uint64_t> firstPixels;
    std::optional<DataEvidence> ofPixels;
    for (std::uint64_t at = firstChunk;;) {
        FileItem item = chunkAt(cursor, at);
        const std::uint64_t length = item.covered.length - chunkFieldBytes;
        if (length > maxChunkBytes || !cursor.holds(item.bytes) || cursor.hasFailed()) {
            return ReadingStop{
                length > maxChunkBytes ? ReadingStop::Cause::BadHeader : ReadingStop::Cause::Cut, at};
        }
        checker.check(item);
        if (item.name == "IDAT") {
            firstPixels = firstPixels.value_or(at);
        }
        if (item.hasWrongCrc() && item.name == "IDAT") {
            ofPixels = ofPixels ? *ofPixels : evidenceOfPixels(cursor, *firstPixels);
            item.addEvidence(*ofPixels);
        } else if (item.hasWrongCrc() && item.name == "IEND" && length == 0) {
            item.addEvidence(DataEvidence::NoData);
        }
        take(item);
        at = item.bytes.end();
        // The last chunk is empty, which identifies it even when its name is damaged.
        if (item.name == "IEND" || (length == 0 && item.status == ItemStatus::Bad && at == cursor.size())) {
            return at == cursor.size() ? Stopped() : ReadingStop{ReadingStop::Cause::TrailingBytes, at};
        }
    }
}

}  // namespace crclab
