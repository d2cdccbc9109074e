#pragma once

#include <string>

#include "core/bytes/read_result.h"

namespace crclab {

/// How a tool writes the cells of a dump.
struct CellFormat {
    Assumption kind = Assumption::Hex;  ///< or Decimal, Octal, Binary, Characters
    std::size_t wordBytes = 0;          ///< 0 for hex, whose digits tell
    std::size_t digits = 0;             ///< the zero-padded width of every cell; 0 if it varies
    std::size_t pitch = 0;              ///< from the end of one cell to the end of the next; 0 if it varies
    bool littleEndian = false;
    bool mayHaveText = true;
};

/// The cells and text column after a line's offset.
struct DumpRow {
    std::string bytes{};
    std::size_t firstCell = 0;      ///< the first cell's width in characters
    std::size_t cellGap = 0;        ///< between the first two cells
    std::size_t wordBytes = 0;      ///< of the first cell
    bool isPrefixed = false;        ///< with 0x
    bool isUniform = true;          ///< no cell but a shorter last one differs from the first
    bool endsRightAligned = false;  ///< a shorter last cell, as `xxd -e` writes it
    bool endsLeftAligned = false;
    bool hasText = false;
    bool hasSureText = false;  ///< the text column cannot plausibly be more cells
};

Result<DumpRow, ParseError> readDumpRow(Text text, const CellFormat& format, const ByteRequest& request);

}  // namespace crclab
