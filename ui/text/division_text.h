#pragma once

#include <QString>

#include <functional>
#include <vector>

#include "core/division/paper.h"
#include "ui/text/ink.h"

namespace crclab {

struct InkedText {
    QString text;
    Ink ink = Ink::None;
};

using InkedLine = std::vector<InkedText>;
using LineSink = std::function<void(const InkedLine&)>;

/// The division in aligned ASCII, line by line, up to where it has used `taken` bits of the dividend. A
/// staircase grows with the square of the message, so past `widestStaircase` dividend bits each subtraction
/// takes one line instead.
void writeDivision(const Division& division, PaperLayout layout, ZeroRows zeroRows, const LineSink& sink,
                   std::size_t taken = SIZE_MAX);

inline constexpr std::size_t widestStaircase = 256;

}  // namespace crclab
