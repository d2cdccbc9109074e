#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <string_view>

namespace crclab {

/// The bytes of a file, wherever they are kept.
class ByteSource {
public:
    virtual ~ByteSource() = default;

    virtual std::uint64_t size() const = 0;
    /// Returns the number of bytes read: fewer than asked only at the end, or when reading fails.
    virtual std::size_t read(std::uint64_t offset, std::span<char> into) const = 0;
};

/// A part of a file, held in memory. Offsets before `first` cannot be read.
class MemorySource : public ByteSource {
public:
    explicit MemorySource(std::string bytes, std::uint64_t first = 0)
        : bytes_(std::move(bytes)), first_(first) {}

    std::uint64_t size() const override { return first_ + bytes_.size(); }
    std::size_t read(std::uint64_t offset, std::span<char> into) const override;

private:
    std::string bytes_;
    std::uint64_t first_;
};

struct ByteRange {
    std::uint64_t offset = 0;
    std::uint64_t length = 0;

    std::uint64_t end() const { return offset + length; }
    bool contains(std::uint64_t place) const { return place >= offset && place < end(); }
    bool operator==(const ByteRange&) const = default;
};

enum class ByteOrder { Little, Big };

/// The number in `size` bytes at `at`; bytes past the end count as zeros.
std::uint64_t numberIn(std::string_view bytes, std::size_t at, std::size_t size,
                       ByteOrder order = ByteOrder::Little);

/// Reads a source through one buffer, so that memory does not grow with the file.
class FileCursor {
public:
    static constexpr std::size_t maxViewBytes = std::size_t{256} << 10;

    /// `keepGoing` gets the offset of each read. Once it returns false, the file seems to end.
    explicit FileCursor(const ByteSource& source, std::function<bool(std::uint64_t)> keepGoing = {})
        : source_(source), size_(source.size()), keepGoing_(std::move(keepGoing)) {}

    std::uint64_t size() const { return size_; }
    bool holds(ByteRange range) const {
        return range.offset <= size_ && range.length <= size_ - range.offset;
    }
    /// Whether reading was cancelled, or the source gave fewer bytes than its size.
    bool hasFailed() const { return failed_; }
    /// Reports progress and returns false if cancelled, for long work that does not read.
    bool keepGoing(std::uint64_t offset);

    /// As much of the range as there is, up to maxViewBytes. The view is valid until the next call.
    std::string_view view(ByteRange range);
    std::uint64_t number(std::uint64_t offset, std::size_t size, ByteOrder order = ByteOrder::Little) {
        return numberIn(view({offset, size}), 0, size, order);
    }

private:
    const ByteSource& source_;
    std::uint64_t size_;
    std::function<bool(std::uint64_t)> keepGoing_;
    std::string buffer_;
    ByteRange buffered_;
    bool failed_ = false;
};

}  // namespace crclab
