#pragma once

#include <functional>
#include <memory>
#include <optional>

#include "core/inspect/files/item.h"

namespace crclab {

enum class FileFormat { Other, Pcap, Pcapng, Png, Gzip, Zip };

/// The format that a file's first bytes announce. inspect() looks further.
FileFormat formatOf(const ByteSource& source);
/// Whether inspect() would recognise the file, be it with a damaged signature or a prefix.
bool hasKnownFormat(const ByteSource& source);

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

    /// Whether the program gave up, which says nothing about the file's contents.
    bool isFailure() const { return cause >= Cause::TooLarge; }
};

/// Damage that no item's CRC explains.
struct FileDamage {
    enum class Cause {
        Signature,  ///< changed in some other way than the following
        LineEnds,   ///< converted by a transfer in text mode
        HighBits,   ///< cleared by a 7-bit channel
        Recoded,    ///< read as text, and saved in another encoding
    };

    Cause cause = Cause::Signature;
    std::uint64_t offset = 0;  ///< of the signature's first wrong byte, if it has one
};

/// The gzip file around a capture.
struct GzipWrapper {
    std::shared_ptr<const ByteSource> capture;  ///< reads the inspected source, which must outlive it
    std::uint64_t badMembers = 0;               ///< these are items too, after the frames
    std::optional<ReadingStop> stop{};

    bool isDamaged() const { return badMembers > 0 || stop; }
};

struct Inspection {
    FileFormat format = FileFormat::Other;
    std::uint64_t good = 0;
    std::uint64_t bad = 0;
    std::uint64_t absent = 0;
    std::uint64_t stripped = 0;  ///< absent items that are frames with no FCS
    std::optional<ReadingStop> stop{};
    std::optional<FileDamage> damage{};
    std::uint64_t prefixLength = 0;  ///< the bytes before a ZIP archive's first entry
    std::optional<GzipWrapper> wrapper{};

    std::uint64_t total() const { return good + bad + absent; }
    bool hasErrors() const { return bad > 0 || stop || damage || (wrapper && wrapper->stop); }
};

/// The maximum total size that an archive's entries may unpack to.
std::uint64_t inflatedLimit(std::uint64_t fileSize);

/// Gives each item to `take`, in order, and keeps none. `keepGoing` gets the offset reached, and returns
/// false to cancel.
Inspection inspect(const ByteSource& source, const std::function<void(const FileItem&)>& take,
                   const std::function<bool(std::uint64_t)>& keepGoing = {});

}  // namespace crclab
