#pragma once

#include <functional>
#include <optional>

#include "core/inspect/files/item.h"

namespace crclab {

enum class FileFormat { Other, Pcap, Pcapng, Png, Gzip, Zip };

/// Detects the format from a file's first bytes.
FileFormat formatOf(const ByteSource& source);

/// Why reading ended before the file did.
struct ReadingStop {
    enum class Cause {
        Cut,
        BadHeader,  ///< a length or magic number that the format does not allow
        BrokenData,
        WrongSize,  ///< the inflated size differs from the stated one
        NoDirectory,
        TrailingBytes,
        TooLarge,
        Unreadable,  ///< a read failed, or was cancelled
    };

    Cause cause = Cause::Cut;
    std::uint64_t offset = 0;
};

struct Inspection {
    FileFormat format = FileFormat::Other;
    std::uint64_t good = 0;
    std::uint64_t bad = 0;
    std::uint64_t absent = 0;
    std::uint64_t stripped = 0;  ///< absent items that are frames with no FCS
    std::optional<ReadingStop> stop{};

    std::uint64_t total() const { return good + bad + absent; }
};

/// The maximum total size that an archive's entries may unpack to.
std::uint64_t inflatedLimit(std::uint64_t fileSize);

/// Gives each item to `take`, in order, and keeps none. `keepGoing` gets the offset reached, and returns
/// false to cancel.
Inspection inspect(const ByteSource& source, const std::function<void(const FileItem&)>& take,
                   const std::function<bool(std::uint64_t)>& keepGoing = {});

}  // namespace crclab
