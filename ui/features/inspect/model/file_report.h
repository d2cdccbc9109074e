#pragma once

#include <deque>
#include <vector>

#include "core/inspect/files/fields.h"
#include "core/inspect/files/inspect.h"
#include "ui/features/inspect/model/file_copy.h"

namespace crclab {

/// An inspected file, as the window keeps it.
struct FileReport {
    /// For a file too large to list in full, keeps the first items and after them only bad ones.
    static FileReport of(SharedSource source, const QString& path, const Progress& progress = {});
    static FileReport example();

    /// The index of the first bad item, or 0 if none is bad. `items` must not be empty.
    std::size_t firstToShow() const { return bad.empty() ? 0 : bad.front(); }

    /// The bytes that the item's offsets count in: the file, or the capture that a gzip file holds.
    SharedSource sourceOf(const FileItem& item) const;

    SharedSource source;
    QString path;  ///< empty for the example
    QString name;
    Inspection summary{};
    std::deque<FileItem> items{};
    std::vector<std::size_t> bad{};  ///< indices into `items`
    FileChanges corrections{};       ///< of all single wrong bits
    std::uint64_t maxItemBytes = 0;
};

/// One item with its bytes, in a copy that has the user's flips.
struct ItemDetail {
    ItemDetail(SharedSource from, FileItem original, FileFlips flipped = {}, bool hidesDiagnosis = false,
               std::size_t maxShownBytes = FileCursor::maxViewBytes);

    unsigned char byteAt(std::uint64_t offset) const {
        return static_cast<unsigned char>(bytes[static_cast<std::size_t>(offset - shown.offset)]);
    }
    /// Null if `offset` is in none of the item's fields.
    const ItemField* fieldAt(std::uint64_t offset) const;
    bool isCovered(std::uint64_t offset) const;
    /// Whether the flips have made a wrong CRC right.
    bool isRepaired() const { return hadWrongCrc && item.status == ItemStatus::Good; }
    /// Whether the bit is marked as wrong: it is the one that was located, or one that the user has flipped.
    bool isMarked(BitPosition bit) const;
    bool isMarked(std::uint64_t offset) const;
    /// Whether to offer a copy with the computed CRC: no bit is located, and nothing speaks against the data.
    bool offersComputedCrc() const;
    /// Whether that copy is offered although nothing speaks for the data either.
    bool mayHideDamage() const { return offersComputedCrc() && !item.isDataLikelyIntact(); }
    bool fitsReceive() const;
    /// Whether this is a whole frame, short enough for the Send page, whose FCS the network card removed.
    bool lacksFcs() const;
    /// The bytes that the CRC covers, then the CRC in Ethernet's byte order. Requires fitsReceive().
    QByteArray word() const;

    SharedSource source;
    FileItem item;
    FileFlips flips;
    bool isHidden = false;     ///< nothing may show whether or where the item is damaged
    bool hadWrongCrc = false;  ///< before the flips
    bool undoesError = false;  ///< the only flip is the one that corrects the item
    bool canFlip = false;      ///< the item has a CRC, and is small enough to recheck immediately
    ByteRange shown;           ///< empty if the file can no longer be read
    std::string bytes;
    std::vector<ItemField> fields;
};

using SharedDetail = std::shared_ptr<const ItemDetail>;

}  // namespace crclab
