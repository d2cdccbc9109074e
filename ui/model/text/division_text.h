#pragma once

#include <QString>

#include "core/division/paper.h"
#include "core/notation/bit_order.h"
#include "core/trace/trace.h"
#include "ui/model/text/inked_line.h"

namespace crclab {

/// Writes the division in aligned ASCII, up to where it has used `taken` bits of the dividend. The usual
/// staircase layout grows with the square of the message, so past `maxStaircaseBits` dividend bits each
/// subtraction takes one line instead.
void writeDivision(const Division& division, PaperLayout layout, ZeroRows zeroRows, const LineSink& sink,
                   BitOrder order, std::size_t taken = SIZE_MAX);

/// Writes a sender's long multiplication in aligned ASCII, up to `clock`.
void writeMultiplication(const Trace& trace, ZeroRows zeroRows, const LineSink& sink, BitOrder order,
                         std::size_t clock = SIZE_MAX);

inline constexpr std::size_t maxStaircaseBits = 256;

}  // namespace crclab
