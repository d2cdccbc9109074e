#pragma once

#include "core/inspect/files/inflate.h"
#include "core/inspect/files/item.h"
#include "core/standard/engine.h"

namespace crclab {

/// Past this length, a damaged item would too often look like one with a single wrong bit.
inline constexpr std::uint64_t maxCorrectedBytes = std::uint64_t{16} << 20;

/// Computes items' CRCs, and finds the bit that is wrong.
class ItemChecker {
public:
    /// All items together may hold `limit` bytes of archived data.
    ItemChecker(FileCursor& cursor, std::uint64_t limit);

    FileCursor& cursor() { return cursor_; }
    bool isOverLimit() const { return overLimit_; }
    std::uint64_t bytesLeft() const { return left_; }
    /// Whether `size` more bytes fit in the limit. If not, isOverLimit() is true from then on.
    bool allows(std::uint64_t size);

    /// Sets `computed` and `dataLength`. For a deflated item, also trims `covered` to the stream, and returns
    /// how the stream ended.
    Inflated::End compute(FileItem& item);
    /// Sets `stored` and `status`, after compute().
    void compare(FileItem& item);
    /// Sets `correction` if the item is bad and one flipped bit explains it, and `evidence` if the CRCs
    /// nearly agree.
    void locate(FileItem& item);
    /// Runs compute(), compare() and locate().
    void check(FileItem& item);
    std::uint32_t crcOf(ByteRange range);
    /// The bytes that the CRC is computed over.
    std::string dataOf(const FileItem& item);

private:
    Inflated feed(const FileItem& item, std::uint64_t limit,
                  const std::function<void(std::string_view)>& take);
    std::optional<BitPosition> tryEveryFlip(const FileItem& item);

    FileCursor& cursor_;
    Engine engine_;
    Inflater inflater_;
    std::uint64_t left_;
    std::uint64_t trialsLeft_;
    bool overLimit_ = false;
};

/// How many single-bit flips an item can have, so how many of the 2^32 syndromes look like one.
std::uint64_t flipCandidates(const FileItem& item);

}  // namespace crclab
