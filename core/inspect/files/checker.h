#pragma once

#include "core/inspect/files/inflate.h"
#include "core/inspect/files/item.h"
#include "core/standard/engine.h"

namespace crclab {

/// Past this length, a damaged item would too often look like one with a single wrong bit.
inline constexpr std::uint64_t longestCorrected = std::uint64_t{16} << 20;

/// Computes items' CRCs, and finds the bit that is wrong.
class ItemChecker {
public:
    /// All items together may hold `limit` bytes of archived data.
    ItemChecker(FileCursor& cursor, std::uint64_t limit);

    FileCursor& cursor() { return cursor_; }
    bool isOverLimit() const { return overLimit_; }
    /// Takes the limit as passed if this many more bytes would pass it.
    bool allows(std::uint64_t size);

    /// Sets `computed` and `dataLength`. For a deflated item it also cuts `covered` to the stream, and tells
    /// how that ended.
    Inflated::End compute(FileItem& item);
    /// Sets `stored` and `status` for one that is computed.
    void compare(FileItem& item);
    /// Sets `correction` for one that is bad.
    void locate(FileItem& item);
    /// All three.
    void check(FileItem& item);
    /// The bytes that the CRC is computed over.
    std::string dataOf(const FileItem& item);

private:
    Inflated feed(const FileItem& item, std::uint64_t limit,
                  const std::function<void(std::string_view)>& take);
    std::optional<BitPlace> tryEveryFlip(const FileItem& item);

    FileCursor& cursor_;
    Engine engine_;
    Inflater inflater_;
    std::uint64_t left_;
    std::uint64_t trialsLeft_;
    bool overLimit_ = false;
};

/// How many different single flips the item's CRC was held against. Of 2^32 syndromes, so many look like one.
std::uint64_t flipsIn(const FileItem& item);

}  // namespace crclab
