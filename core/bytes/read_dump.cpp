#include "core/bytes/read_dump.h"

#include <algorithm>

#include "core/bytes/dump_reading.h"

namespace crclab {
namespace {

constexpr std::size_t typicalOffsetDigits = 4;
constexpr std::size_t octalOffsetDigits = 7;
constexpr std::size_t typicalLineBytes = 16;
constexpr std::size_t wiresharkGap = 3;  // after the offset

enum class Evidence { None, Some, Sure };

/// The layout of a dump's first line, whether or not the other lines can be read.
struct DumpShape {
    explicit DumpShape(const DumpLines& dump) {
        const DumpLine& line = dump.lines.front();
        Text rest = trimmed(line.rest);
        const std::size_t cell = takeRun(rest, isAlphanumeric).size();
        const std::size_t cellGap = runOf(rest, isSpace);
        isLikeCells = !line.hasColon && line.label.size() == cell && (cellGap == 0 || line.gap() <= cellGap);
        isSetApart = !isLikeCells && line.gap() >= 2 && line.gap() > cellGap;
        isAddress =
            line.offset.size() >= typicalOffsetDigits && (line.isPrefixed() || line.offset.starts_with(U'0'));
        isLineAligned = isAddress && (line.offset.ends_with(U'0') || line.isPrefixed());
        hasSpacedColon = line.hasColon && line.gap() > 0;
    }

    bool isLikeCells;  ///< the offset looks like a cell, as in "0800 4500 0024"
    bool isSetApart;
    bool isAddress;
    bool isLineAligned;  ///< the offset can start a line of sixteen bytes
    bool hasSpacedColon;
};

Evidence evidenceFor(const DumpReading& reading, const DumpLines& dump) {
    const DumpShape shape(dump);
    const DumpLine& line = dump.lines.front();
    if (reading.sureTextLines > 0 || (shape.hasSpacedColon && shape.isAddress)) {
        return Evidence::Sure;
    }
    if (dump.lines.size() > 1) {
        return shape.isLikeCells ? Evidence::Some : Evidence::Sure;
    }
    if (line.hasColon) {
        return shape.hasSpacedColon || shape.isAddress ? Evidence::Some : Evidence::None;
    }
    if (!line.isAtZero()) {
        if (!shape.isSetApart || !shape.isLineAligned || !reading.isUniform) {
            return Evidence::None;
        }
        const bool likeWireshark = line.label.size() == typicalOffsetDigits && line.gap() == wiresharkGap &&
                                   reading.first.wordBytes == 1;
        return reading.bytes.size() == typicalLineBytes || likeWireshark ? Evidence::Sure : Evidence::Some;
    }
    const bool likeOd = hasOdOffsets(dump) && reading.isUniform && reading.first.wordBytes == 1;
    if (shape.isSetApart || likeOd || line.offset.size() % 2 == 1 ||
        (dump.hasHeading && !shape.isLikeCells)) {
        return Evidence::Sure;
    }
    return line.gap() >= 2 || (!shape.isLikeCells && reading.isUniform) ? Evidence::Some : Evidence::None;
}

/// Whether a text that cannot be read as a dump was still meant as one.
bool isDamagedDump(const DumpLines& dump) {
    const DumpShape shape(dump);
    const DumpLine& line = dump.lines.front();
    const bool goesOn = dump.lines.size() > 1 && dump.lines[1].hasColon == line.hasColon &&
                        (line.hasColon || dump.lines[1].label.size() == line.label.size());
    if (shape.hasSpacedColon) {
        return shape.isAddress || goesOn;
    }
    return (shape.isSetApart && shape.isLineAligned &&
            (line.isAtZero() || dump.lines.size() > 1 || dump.stray)) ||
           (!shape.isLikeCells && line.offset.starts_with(U"00") &&
            (goesOn || line.offset.size() == octalOffsetDigits));
}

bool isHexWords(const DumpReading& reading) {
    const bool isCutWord = reading.first.endsRightAligned && reading.bytes.size() == reading.first.wordBytes;
    return reading.format.kind == Assumption::Hex && reading.isUniform &&
           (isCutWord || isWordOfDigits(2 * reading.first.wordBytes));
}

/// xxd and tcpdump write groups of bytes in file order. od, hexdump, gdb and `xxd -e` write words.
bool mayBeLittleEndian(const DumpReading& reading, const DumpLines& dump, const ByteRequest& request) {
    const bool wideWithText = reading.first.wordBytes > 2 && reading.textLines > 0;
    return hasOdOffsets(dump) || reading.first.isPrefixed || wideWithText ||
           request.chosen.contains(Assumption::LittleEndian);
}

/// Of the readings that account for every character, keeps those that fit the layout best.
void keepPlausible(std::vector<DumpReading>& readings, const DumpLines& dump, const ByteRequest& request) {
    const auto prefer = [&readings](auto test) {
        if (std::ranges::any_of(readings, test)) {
            std::erase_if(readings, [&test](const DumpReading& reading) { return !test(reading); });
        }
    };
    std::size_t maxTextLines = 0;
    for (const DumpReading& reading : readings) {
        maxTextLines = std::max(maxTextLines, reading.sureTextLines);
    }
    prefer([maxTextLines](const DumpReading& reading) { return reading.sureTextLines == maxTextLines; });
    // Cells that line up in od's columns, or have its number of digits, are not hex by coincidence.
    prefer([&dump](const DumpReading& reading) {
        return hasOdOffsets(dump) && reading.format.kind != Assumption::Hex &&
               reading.format.kind != Assumption::Binary;
    });
    const auto isAligned = [&dump](const DumpReading& reading, bool right) {
        return reading.format.kind == Assumption::Hex && dump.lines.front().hasColon &&
               reading.last.hasSureText &&
               (right ? reading.last.endsRightAligned : reading.last.endsLeftAligned);
    };
    prefer([&](const DumpReading& reading) { return isAligned(reading, reading.format.littleEndian); });
    prefer([&](const DumpReading& reading) {
        return !reading.format.littleEndian || reading.format.kind != Assumption::Hex ||
               mayBeLittleEndian(reading, dump, request);
    });
    // od counts in octal and hexdump in hex, both in seven digits. Other tools count in hex by default.
    if (dump.lines.front().offset.size() != octalOffsetDigits) {
        prefer([](const DumpReading& reading) { return reading.offsetRadix == 16; });
    }
}

ByteReading byteReadingOf(DumpReading reading, bool hasOrder) {
    const CellFormat& format = reading.format;
    Assumptions assumptions{Assumption::Labelled, format.kind,
                            reading.textLines > 0 ? Assumption::TextColumn : Assumption::NoTextColumn};
    if (reading.offsetRadix == 16) {
        assumptions.insert(Assumption::HexOffsets);
    } else {
        assumptions.insert(reading.offsetRadix == 8 ? Assumption::OctalOffsets : Assumption::DecimalOffsets);
    }
    const bool words = hasOrder && (format.wordBytes > 1 || isHexWords(reading));
    if (words) {
        assumptions.insert(format.littleEndian ? Assumption::LittleEndian : Assumption::BigEndian);
    }
    return {std::move(reading.bytes), assumptions, ByteStyle::Dump, words ? reading.first.wordBytes : 1};
}

/// Reads rows that were copied without their offsets, if each has a text column that matches it.
DumpResult readRowsWithText(Text text, const ByteRequest& request) {
    constexpr std::size_t minSureBytes = 4;
    ByteReading reading{{}, {Assumption::Labelled, Assumption::Hex, Assumption::TextColumn}, ByteStyle::Dump};
    for (text = trimmed(text); !text.empty() && reading.bytes.size() <= request.maxBytes;
         text = trimmedStart(text)) {
        const Text line = takeLine(text);
        const auto row = line.find(U"  ") == Text::npos ? DumpRow() : readDumpRow(line, {}, request);
        if (!row || !row->hasSureText) {
            return {};
        }
        reading.bytes += row->bytes;
    }
    if (reading.bytes.empty() || request.format != ByteFormat::Hex) {
        return {};
    }
    const bool isSure = reading.bytes.size() >= minSureBytes;
    return {{{std::move(reading)}}, isSure};
}

DumpResult readRowsWithOffsets(Text text, const ByteRequest& request) {
    const auto dump = splitDump(text, request.maxBytes + 2);
    if (!dump) {
        return {};
    }
    std::vector<DumpReading> readings;
    std::optional<ParseError> furthest;
    for (const CellFormat& format : formatsFor(*dump, request.format)) {
        for (const unsigned radix : {16U, 8U, 10U}) {
            if (radix == 8 && dump->lines.front().offset.size() != octalOffsetDigits) {
                continue;
            }
            auto reading = readDumpAs(*dump, format, radix, request);
            if (reading && (!format.littleEndian || format.kind != Assumption::Hex || isHexWords(*reading))) {
                readings.push_back(std::move(*reading));
            } else if (!reading && (!furthest || reading.failure().fault == Fault::TooManyBits ||
                                    (furthest->fault != Fault::TooManyBits &&
                                     reading.failure().where.data() > furthest->where.data()))) {
                furthest = reading.failure();
            }
        }
    }
    if (readings.empty()) {
        return {{.error = furthest}, isDamagedDump(*dump)};
    }
    keepPlausible(readings, *dump, request);
    const bool hasOrder =
        std::ranges::any_of(readings, [](const DumpReading& one) { return one.format.littleEndian; });
    // Offsets of seven digits come from od or hexdump, whose words are little-endian on all of today's
    // computers. Only a closing offset shows that the output is complete.
    const bool machineOrder = hasOrder && hasOdOffsets(*dump) && !dump->lines.back().hasData() &&
                              dump->lines.front().offset.size() == octalOffsetDigits;
    DumpResult found;
    for (DumpReading& reading : readings) {
        const Evidence evidence = evidenceFor(reading, *dump);
        found.isSure = found.isSure || evidence == Evidence::Sure;
        if (evidence != Evidence::None) {
            found.result.readings.push_back(byteReadingOf(std::move(reading), hasOrder));
            ByteReading& added = found.result.readings.back();
            added.isLikely = !machineOrder || !added.assumptions.contains(Assumption::BigEndian);
        }
    }
    return found;
}

}  // namespace

DumpResult readDump(Text text, const ByteRequest& request) {
    DumpResult bare = readRowsWithText(text, request);
    DumpResult found = bare.isSure ? DumpResult() : readRowsWithOffsets(text, request);
    return found.isSure || !found.result.readings.empty() ? found : bare;
}

}  // namespace crclab
