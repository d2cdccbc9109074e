#pragma once

#include <set>

#include "core/inspect/files/fields.h"
#include "core/inspect/files/inspect.h"
#include "core/inspect/recover/recover.h"
#include "tests/fuzz/core_readers.h"

/// Each function says whether the file was read to its end, and throws when a property is broken.
namespace crclab::fuzz {

inline void requireCorrects(std::string bytes, const FileItem& item) {
    char& byte = bytes.at(item.correction->byte);
    byte = static_cast<char>(byte ^ (1 << item.correction->bit));
    require(item.status == ItemStatus::Bad, "only a bad item has a correction");
    inspect(MemorySource(std::move(bytes)), [&item](const FileItem& again) {
        const bool isSame = again.bytes == item.bytes && again.covered == item.covered &&
                            again.crcOffset == item.crcOffset && again.gapLength == item.gapLength;
        require(!isSame || !again.isChecked() || again.stored == again.computed,
                "a correction repairs its item");
    });
}

inline bool file(std::string_view bytes, FileFormat format) {
    const MemorySource source{std::string(bytes)};
    if (formatOf(source) != format) {
        return false;
    }
    FileCursor cursor(source);
    std::uint64_t count = 0;
    const Inspection summary = inspect(source, [&](const FileItem& item) {
        require(item.number == ++count, "items are numbered in order");
        require(cursor.holds(item.bytes), "an item lies in the file");
        require(item.status != ItemStatus::Good || item.stored == item.computed, "a good CRC agrees");
        std::uint64_t next = item.bytes.offset;
        for (const ItemField& field : fieldsOf(item, cursor)) {
            require(std::exchange(next, field.bytes.end()) == field.bytes.offset, "fields follow each other");
        }
        require(next == item.bytes.end(), "fields cover the item");
        if (item.correction) {
            requireCorrects(std::string(bytes), item);
        }
    });
    require(summary.total() == count, "every item is counted");
    return !summary.stop;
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
