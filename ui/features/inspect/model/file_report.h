#pragma once

#include <deque>
#include <vector>

#include "core/inspect/files/fields.h"
#include "core/inspect/files/inspect.h"
#include "ui/features/inspect/model/file_source.h"

namespace crclab {

/// An inspected file, as the window keeps it.
struct FileReport {
    /// Of a larger file it keeps the first items, and then only bad ones.
    static FileReport of(SharedSource source, const QString& path, const Progress& progress = {});
    static FileReport example();

    /// The first bad one, or else the first. There must be one.
    std::size_t firstToShow() const { return bad.empty() ? 0 : bad.front(); }

    SharedSource source;
    QString path;  ///< empty for the example
    QString name;
    Inspection summary{};
    std::deque<FileItem> items{};
    std::vector<std::size_t> bad{};  ///< places in `items`
    FileFlips corrections{};
    std::uint64_t longest = 0;  ///< the most bytes of any of the items
};

/// One item with its bytes, in a copy that has the user's flips.
struct ItemDetail {
    ItemDetail(SharedSource from, FileItem original, FileFlips flipped = {},
               std::size_t mostShown = FileCursor::mostAtOnce);

    unsigned char byteAt(std::uint64_t offset) const {
        return static_cast<unsigned char>(bytes[static_cast<std::size_t>(offset - shown.offset)]);
    }
    /// Null outside the item.
    const ItemField* fieldAt(std::uint64_t offset) const;
    bool isCovered(std::uint64_t offset) const;
    bool isFlipped(std::uint64_t offset) const;
    bool fitsReceive() const;
    /// A whole frame, short enough for Send, whose FCS the network card has removed.
    bool lacksFcs() const;
    /// What the CRC covers, and then the CRC as Ethernet would send it. It must fit Receive.
    QByteArray word() const;

    SharedSource source;
    FileItem item;
    FileFlips flips;
    bool canFlip = false;  ///< it has a CRC, and is checked again at once
    ByteRange shown;       ///< empty if the file can no longer be read
    std::string bytes;
    std::vector<ItemField> fields;
};

}  // namespace crclab
