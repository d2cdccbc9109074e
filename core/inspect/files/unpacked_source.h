#pragma once

#include <map>
#include <mutex>
#include <optional>

#include "core/inspect/files/inflate.h"

namespace crclab {

/// The data of a gzip file's members, end to end. It can be read at any offset, from any thread, in bounded
/// memory. The members' CRCs are not checked.
class UnpackedSource : public ByteSource {
public:
    /// `packed` must outlive this source. Reading ends at `size`, or earlier where the data ends or breaks.
    UnpackedSource(const ByteSource& packed, std::uint64_t size);

    std::uint64_t size() const override { return size_; }
    std::size_t read(std::uint64_t offset, std::span<char> into) const override;

private:
    /// A place from which unpacking can go on.
    struct Checkpoint {
        InflateStream stream{};
        std::uint64_t packedOffset = 0;
        bool isAtHeader = true;
    };

    void seek(std::uint64_t offset) const;
    /// Appends to `recent_`. Returns false if there is no more data.
    bool unpackMore() const;

    std::uint64_t size_;
    mutable std::mutex mutex_;
    mutable FileCursor cursor_;
    mutable std::map<std::uint64_t, Checkpoint> checkpoints_;  // by their offset in the unpacked data
    mutable std::optional<Checkpoint> current_;                // none once the data has ended
    mutable std::string recent_;  // the last bytes unpacked, since readers often step back a little
    mutable std::uint64_t reached_ = 0;
};

}  // namespace crclab
