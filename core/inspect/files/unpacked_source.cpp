#include "core/inspect/files/unpacked_source.h"

#include <algorithm>

#include "core/inspect/files/readers.h"

namespace crclab {

UnpackedSource::UnpackedSource(const ByteSource& packed, std::uint64_t size)
    : size_(size), cursor_(packed), current_(Checkpoint{}) {
    checkpoints_.emplace(0, *current_);
}

std::size_t UnpackedSource::read(std::uint64_t offset, std::span<char> into) const {
    const std::scoped_lock lock(mutex_);
    const auto wanted =
        static_cast<std::size_t>(std::min<std::uint64_t>(into.size(), size_ - std::min(offset, size_)));
    seek(offset);
    std::size_t count = 0;
    while (count < wanted) {
        if (const std::uint64_t next = offset + count; next < reached_) {
            count += recent_.copy(into.data() + count, wanted - count,
                                  recent_.size() - static_cast<std::size_t>(reached_ - next));
        } else if (!unpackMore()) {
            break;
        }
    }
    return count;
}

void UnpackedSource::seek(std::uint64_t offset) const {
    const auto& [start, checkpoint] = *std::prev(checkpoints_.upper_bound(offset));
    if (offset < reached_ - recent_.size() || start > reached_) {
        current_.emplace(checkpoint);
        reached_ = start;
        recent_.clear();
    }
}

bool UnpackedSource::unpackMore() const {
    constexpr std::size_t pieceBytes = std::size_t{16} << 10;
    constexpr std::size_t keptBytes = 2 * FileCursor::maxViewBytes;
    constexpr std::uint64_t maxCheckpoints = 256;  // of some 40 KB each
    if (!current_) {
        return false;
    }
    if (reached_ >=
        checkpoints_.rbegin()->first + std::max<std::uint64_t>(keptBytes, size_ / maxCheckpoints)) {
        checkpoints_.emplace(reached_, *current_);
    }
    if (recent_.size() > 4 * keptBytes) {
        recent_.erase(0, recent_.size() - keptBytes);
    }
    if (current_->isAtHeader) {
        const std::optional<GzipHeader> header = gzipHeaderAt(cursor_, current_->packedOffset);
        if (!header) {
            current_.reset();
            return false;
        }
        current_->packedOffset = header->end;
        current_->stream.reset();
    }
    const std::size_t before = recent_.size();
    recent_.resize(before + pieceBytes);
    const Inflated made = current_->stream.step(cursor_.view({current_->packedOffset, pieceBytes}),
                                                std::span(recent_).subspan(before));
    recent_.resize(before + static_cast<std::size_t>(made.size));
    reached_ += made.size;
    current_->isAtHeader = made.end == Inflated::End::Whole;
    current_->packedOffset += made.taken + (current_->isAtHeader ? gzipTrailerBytes : 0);
    if (made.end == Inflated::End::Broken ||
        (made.end == Inflated::End::Cut && made.taken + made.size == 0)) {
        current_.reset();
    }
    return true;
}

}  // namespace crclab
