#pragma once

#include <string>

#include "core/bytes/findings.h"

namespace crclab {

/// How a tool writes the cells of a dump.
struct CellFormat {
    Assumption kind = Assumption::Hex;  ///< or Decimal, Octal, Binary, Characters
    std::size_t wordBytes = 0;          ///< 0 for hex, whose digits tell
    std::size_t digits = 0;             ///< that every cell is padded to with zeros; 0 if they vary
    std::size_t pitch = 0;              ///< from the end of one cell to the end of the next; 0 if it varies
    bool littleEndian = false;
    bool mayHaveText = true;
};

/// What stands after a line's offset.
struct DumpRow {
    std::string bytes{};
    std::size_t firstCell = 0;      ///< its characters
    std::size_t cellGap = 0;        ///< between the first two cells
    std::size_t wordBytes = 0;      ///< of the first cell
    bool isPrefixed = false;        ///< with 0x
    bool isUniform = true;          ///< no cell but a shorter last one differs from the first
    bool endsRightAligned = false;  ///< a shorter last cell, as `xxd -e` writes it
    bool endsLeftAligned = false;
    bool hasText = false;
    bool hasSureText = false;  ///< it could hardly be more cells
};

Result<DumpRow, Flaw> readDumpRow(Text text, const CellFormat& format, const ByteRequest& request);

}  // namespace crclab
