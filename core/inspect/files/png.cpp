#include "core/inspect/files/readers.h"

namespace crclab {

Stopped readPng(ItemChecker& checker, const ItemSink& take) {
    constexpr std::uint64_t signatureBytes = 8;
    constexpr std::uint64_t fieldBytes = 4;  // size of the length field, and of the type field
    constexpr std::uint64_t maxChunkBytes = 0x7FFFFFFF;
    FileCursor& cursor = checker.cursor();
    for (std::uint64_t at = signatureBytes;;) {
        const std::uint64_t length = cursor.number(at, fieldBytes, ByteOrder::Big);
        FileItem item{.kind = ItemKind::PngChunk,
                      .bytes = {at, 2 * fieldBytes + length + crcBytes},
                      .covered = {at + fieldBytes, fieldBytes + length}};
        if (length > maxChunkBytes || !cursor.holds(item.bytes) || cursor.hasFailed()) {
            return ReadingStop{
                length > maxChunkBytes ? ReadingStop::Cause::BadHeader : ReadingStop::Cause::Cut, at};
        }
        item.crcOffset = item.covered.end();
        item.name = cursor.view({item.covered.offset, fieldBytes});
        checker.check(item);
        take(item);
        at = item.bytes.end();
        // The last chunk is empty, which identifies it even when its name is damaged.
        if (item.name == "IEND" || (length == 0 && item.status == ItemStatus::Bad && at == cursor.size())) {
            return at == cursor.size() ? Stopped() : ReadingStop{ReadingStop::Cause::TrailingBytes, at};
        }
    }
}

}  // namespace crclab
