#pragma once

#include <vector>

#include "core/bytes/dump_lines.h"
#include "core/bytes/dump_row.h"

namespace crclab {

/// A dump read in one format, with the evidence for that format.
struct DumpReading {
    CellFormat format;
    unsigned offsetRadix = 16;
    std::string bytes{};
    DumpRow first{};  ///< the first and last rows that have data
    DumpRow last{};
    std::size_t textLines = 0;
    std::size_t sureTextLines = 0;
    bool isUniform = true;
};

/// Every offset must be the first one plus the bytes between them.
Result<DumpReading, ParseError> readDumpAs(const DumpLines& dump, const CellFormat& format,
                                           unsigned offsetRadix, const ByteRequest& request);

/// Whether the offsets are those of od or plain hexdump, whose words are in the machine's order.
bool hasOdOffsets(const DumpLines& dump);

/// The formats that a dump with such offsets may be in, plain hex first.
std::vector<CellFormat> formatsFor(const DumpLines& dump, ByteFormat format);

}  // namespace crclab
