#pragma once

#include <QString>

#include "core/division/paper.h"
#include "core/trace/trace.h"
#include "ui/model/text/inked_line.h"

namespace crclab {

/// The division in aligned ASCII, line by line, up to where it has used `taken` bits of the dividend. A
/// staircase grows with the square of the message, so past `widestStaircase` dividend bits each subtraction
/// takes one line instead.
void writeDivision(const Division& division, PaperLayout layout, ZeroRows zeroRows, const LineSink& sink,
                   BitOrder order, std::size_t taken = SIZE_MAX);

/// The same for a sender's long multiplication, up to `clock`.
void writeMultiplication(const Trace& trace, ZeroRows zeroRows, const LineSink& sink, BitOrder order,
                         std::size_t clock = SIZE_MAX);

inline constexpr std::size_t widestStaircase = 256;

}  // namespace crclab
