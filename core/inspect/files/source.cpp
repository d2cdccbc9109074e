#include "core/inspect/files/source.h"

#include <algorithm>

namespace crclab {

std::size_t MemorySource::read(std::uint64_t offset, std::span<char> into) const {
    return offset < first_ || offset > size()
               ? 0
               : bytes_.copy(into.data(), into.size(), static_cast<std::size_t>(offset - first_));
}

std::uint64_t numberIn(std::string_view bytes, std::size_t at, std::size_t size, ByteOrder order) {
    std::uint64_t number = 0;
    for (std::size_t count = 0; count < size; ++count) {
        const std::size_t place = at + (order == ByteOrder::Big ? count : size - 1 - count);
        number = number << 8 | (place < bytes.size() ? static_cast<unsigned char>(bytes[place]) : 0U);
    }
    return number;
}

bool FileCursor::keepGoing(std::uint64_t offset) {
    failed_ = failed_ || (keepGoing_ && !keepGoing_(offset));
    return !failed_;
}

std::string_view FileCursor::view(ByteRange range) {
    if (failed_ || range.offset >= size_) {
        return {};
    }
    range.length = std::min({range.length, size_ - range.offset, std::uint64_t{maxViewBytes}});
    if (range.offset < buffered_.offset || range.end() > buffered_.end()) {
        // A reader that jumps about, as in an archive's directory, has no use for a full buffer.
        constexpr std::uint64_t afterAJump = 4096;
        const bool jumps = range.offset < buffered_.offset || range.offset > buffered_.end() + afterAJump;
        buffered_ = {range.offset, std::min(jumps ? std::max(range.length, afterAJump) : maxViewBytes,
                                            size_ - range.offset)};
        buffer_.resize(std::max(buffer_.size(), static_cast<std::size_t>(buffered_.length)));
        if (!keepGoing(range.offset) ||
            source_.read(range.offset, {buffer_.data(), static_cast<std::size_t>(buffered_.length)}) <
                buffered_.length) {
            failed_ = true;
            return {};
        }
    }
    return {buffer_.data() + (range.offset - buffered_.offset), static_cast<std::size_t>(range.length)};
}

}  // namespace crclab
