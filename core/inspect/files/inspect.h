#pragma once

#include <functional>
#include <optional>

#include "core/inspect/files/item.h"

namespace crclab {

enum class FileFormat { Other, Pcap, Pcapng, Png, Gzip, Zip };

/// By the first bytes of a file.
FileFormat formatOf(const ByteSource& source);

/// Why reading ended before the file did.
struct ReadingStop {
    enum class Cause {
        Cut,
        BadHeader,  ///< a length or a mark that the format does not allow
        BrokenData,
        WrongSize,  ///< the data inflates to another size than is stated
        NoDirectory,
        TrailingBytes,
        TooLarge,
        Unreadable,  ///< or the reading was called off
    };

    Cause cause = Cause::Cut;
    std::uint64_t offset = 0;
};

struct Inspection {
    FileFormat format = FileFormat::Other;
    std::uint64_t good = 0;
    std::uint64_t bad = 0;
    std::uint64_t absent = 0;
    std::uint64_t stripped = 0;  ///< of the absent, the frames that have no FCS
    std::optional<ReadingStop> stop{};

    std::uint64_t total() const { return good + bad + absent; }
};

/// The most that all of an archive's entries may unpack to.
std::uint64_t inflatedLimit(std::uint64_t fileSize);

/// Gives each item to `take`, in order, and keeps none. `goesOn` is told how far the reading has come, and
/// can call it off.
Inspection inspect(const ByteSource& source, const std::function<void(const FileItem&)>& take,
                   const std::function<bool(std::uint64_t)>& goesOn = {});

}  // namespace crclab
