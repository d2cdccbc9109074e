#pragma once

#include <set>

#include "core/inspect/files/fields.h"
#include "core/inspect/files/inspect.h"
#include "core/inspect/files/repair.h"
#include "core/inspect/recover/recover.h"
#include "tests/fuzz/core_readers.h"

/// Each function says whether the file was read to its end, and throws when a property is broken.
namespace crclab::fuzz {

/// `bytes` are those that the item's offsets count in.
inline void requireRepairs(std::string bytes, const FileItem& item) {
    const FileFlips flips = repairOf(item, CrcRewriting::All);
    if (flips.empty()) {
        return;
    }
    require(item.status == ItemStatus::Bad, "only a bad item has a repair");
    for (const BitPosition flip : flips) {
        char& byte = bytes.at(flip.byte);
        byte = static_cast<char>(byte ^ (1 << flip.bit));
    }
    // In a malformed archive, an entry's data may include its own CRC.
    const bool isTangled = item.kind == ItemKind::ZipEntry && item.secondCrcOffset != 0 &&
                           std::max(item.crcOffset, item.secondCrcOffset) < item.covered.end();
    inspect(MemorySource(std::move(bytes)), [&](const FileItem& again) {
        const bool isSame = again.bytes == item.bytes && again.covered == item.covered &&
                            again.crcOffset == item.crcOffset && again.gapLength == item.gapLength &&
                            again.isWrapper == item.isWrapper && again.kind == item.kind;
        require(isTangled || !isSame || !again.hasWrongCrc(), "a repair makes the CRC right");
    });
}

inline void requireSound(const FileItem& item, const std::string& bytes) {
    const MemorySource source(bytes);
    FileCursor cursor(source);
    require(cursor.holds(item.bytes), "an item lies in the file");
    require(item.status != ItemStatus::Good || item.stored == item.computed, "a good CRC agrees");
    std::uint64_t next = item.bytes.offset;
    for (const ItemField& field : fieldsOf(item, cursor)) {
        require(std::exchange(next, field.bytes.end()) == field.bytes.offset, "fields follow each other");
    }
    require(next == item.bytes.end(), "fields cover the item");
    requireRepairs(bytes, item);
}

inline bool file(std::string_view bytes, FileFormat format) {
    constexpr std::uint64_t maxUnpackedBytes = 1 << 16;
    const MemorySource source{std::string(bytes)};
    if (const FileFormat announced = formatOf(source);
        announced != format && announced != FileFormat::Other) {
        return false;
    }
    std::vector<FileItem> items;
    const Inspection summary = inspect(source, [&items](const FileItem& item) { items.push_back(item); });
    require(summary.total() == items.size(), "every item is counted");
    std::string unpacked;
    if (summary.wrapper) {
        if (summary.wrapper->capture->size() > maxUnpackedBytes) {
            return false;
        }
        unpacked.resize(static_cast<std::size_t>(summary.wrapper->capture->size()));
        require(summary.wrapper->capture->read(0, unpacked) == unpacked.size(),
                "a capture unpacks to its size");
    }
    std::uint64_t count = 0;
    for (const FileItem& item : items) {
        require(item.number == ++count, "items are numbered in order");
        requireSound(item, summary.wrapper && !item.isWrapper ? unpacked : std::string(bytes));
    }
    return summary.format != FileFormat::Other && !summary.stop &&
           !(summary.wrapper && summary.wrapper->stop);
}

inline bool pcap(std::string_view bytes) {
    return file(bytes, FileFormat::Pcap);
}

inline bool pcapng(std::string_view bytes) {
    return file(bytes, FileFormat::Pcapng);
}

inline bool png(std::string_view bytes) {
    return file(bytes, FileFormat::Png);
}

inline bool gzip(std::string_view bytes) {
    return file(bytes, FileFormat::Gzip);
}

inline bool zip(std::string_view bytes) {
    return file(bytes, FileFormat::Zip);
}

inline bool frames(std::string_view typed) {
    const Result<Recovered> recovered = recoverTyped(typed);
    if (!accepted(recovered, typed)) {
        return false;
    }
    for (const FoundCrc& crc : recovered->crcs) {
        const std::set<std::string> different(recovered->frames.begin(), recovered->frames.end());
        std::set<std::string> outliers;
        for (const std::size_t index : crc.finding.outliers) {
            outliers.insert(crc.finding.framing.unwrap(recovered->frames[index]));
        }
        require(crc.finding.evidence >= minEvidence, "a finding has evidence");
        require(2 * outliers.size() < different.size(), "most frames fit");
    }
    return true;
}

}  // namespace crclab::fuzz
