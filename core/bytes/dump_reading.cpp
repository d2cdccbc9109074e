#include "core/bytes/dump_reading.h"

#include <algorithm>
#include <array>

namespace crclab {
namespace {

constexpr std::size_t maxFillerBytes = 16;  // a line of hexdump -c

/// The outputs of od and hexdump, apart from hex.
constexpr auto odFormats = std::to_array<CellFormat>({
    {Assumption::Octal, 1, 3},          // od -b
    {Assumption::Octal, 2, 6},          // od
    {Assumption::Octal, 4, 11},         // od -to4
    {Assumption::Decimal, 1, 0, 4},     // od -tu1
    {Assumption::Decimal, 1, 0, 5},     // od -td1
    {Assumption::Decimal, 2, 0, 6},     // od -d
    {Assumption::Decimal, 2, 0, 7},     // od -s
    {Assumption::Decimal, 2, 5, 8},     // hexdump -d
    {Assumption::Decimal, 4, 0, 11},    // od -tu4
    {Assumption::Decimal, 4, 0, 12},    // od -i
    {Assumption::Decimal, 8, 0, 21},    // od -l
    {Assumption::Characters, 1, 0, 4},  // od -c
});

/// Cuts the bytes to the closing offset, if the excess only pads the last word or a line of `hexdump -c`.
bool dropFiller(DumpReading& reading, std::uint64_t length) {
    std::string& bytes = reading.bytes;
    const bool characters = reading.format.kind == Assumption::Characters;
    if (length >= bytes.size() || (!characters && bytes.size() - length >= reading.last.wordBytes) ||
        bytes.find_first_not_of(characters ? ' ' : '\0', static_cast<std::size_t>(length)) !=
            std::string::npos) {
        return false;
    }
    bytes.resize(static_cast<std::size_t>(length));
    return true;
}

void addRow(DumpReading& reading, const DumpRow& row) {
    if (reading.bytes.empty()) {
        reading.first = row;
    }
    reading.bytes += row.bytes;
    reading.last = row;
    reading.textLines += row.hasText ? 1 : 0;
    reading.sureTextLines += row.hasSureText ? 1 : 0;
    reading.isUniform = reading.isUniform && row.isUniform;
}

}  // namespace

Result<DumpReading, ParseError> readDumpAs(const DumpLines& dump, const CellFormat& format,
                                           unsigned offsetRadix, const ByteRequest& request) {
    DumpReading reading{format, offsetRadix};
    const auto start = parseNumber(dump.lines.front().offset, offsetRadix);
    for (const DumpLine& line : dump.lines) {
        const auto offset = parseNumber(line.offset, offsetRadix);
        if (!offset || *offset < *start) {
            return ParseError{Fault::DumpOffset, line.label, reading.bytes.size()};
        }
        const std::uint64_t length = *offset - *start;
        if (line.followsStar && length > request.maxBytes) {
            return request.tooLong();
        }
        while (line.followsStar && reading.bytes.size() < length) {
            reading.bytes += reading.last.bytes;
        }
        const bool closes = !line.hasData() && &line == &dump.lines.back();
        if (length != reading.bytes.size() && !(closes && dropFiller(reading, length))) {
            return ParseError{length == 0 ? Fault::SeveralDumps : Fault::DumpOffset, line.label,
                              reading.bytes.size()};
        }
        const auto row = closes ? DumpRow() : readDumpRow(line.rest, format, request);
        if (!row) {
            return row.failure();
        }
        if (!row->bytes.empty()) {
            addRow(reading, *row);
        }
        if (reading.bytes.size() > request.maxBytes + maxFillerBytes) {
            return request.tooLong();
        }
    }
    if (dump.stray) {
        return ParseError{dump.stray->fault, dump.stray->where, reading.bytes.size()};
    }
    return reading;
}

bool hasOdOffsets(const DumpLines& dump) {
    const DumpLine& line = dump.lines.front();
    return !line.hasColon && !line.isPrefixed() && (line.offset.size() == 6 || line.offset.size() == 7);
}

std::vector<CellFormat> formatsFor(const DumpLines& dump, ByteFormat format) {
    constexpr std::size_t maxPacketOffsetDigits = 4;
    const DumpLine& line = dump.lines.front();
    std::vector<CellFormat> formats{
        {}, {.littleEndian = true}, {.mayHaveText = false}, {Assumption::Binary, 1, 8}};
    if (hasOdOffsets(dump)) {
        for (CellFormat od : odFormats) {
            // Blank cells at a line's end are easily lost, so characters need the closing offset.
            if (od.kind != Assumption::Characters || !dump.lines.back().hasData()) {
                formats.push_back(od);
            }
            od.littleEndian = true;
            if (od.wordBytes > 1) {
                formats.push_back(od);
            }
        }
    }
    // gdb writes hex cells with 0x, and others without.
    const bool address = line.isPrefixed() && line.offset.size() > maxPacketOffsetDigits;
    if (address || format == ByteFormat::Decimal) {
        formats.push_back({Assumption::Decimal, 1});
        formats.push_back({Assumption::Octal, 1});
    }
    if (format == ByteFormat::Decimal) {
        std::erase_if(formats, [](const CellFormat& one) { return one.kind != Assumption::Decimal; });
    }
    return formats;
}

}  // namespace crclab
