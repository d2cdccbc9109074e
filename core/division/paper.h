#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "core/division/division.h"

namespace crclab {

enum class PaperLayout {
    Bracket,  ///< divisor on the left, quotient on top
    Spanish,  ///< divisor on the right, quotient under it
    Polish,   ///< "dividend : divisor", quotient on top
    Sliding,  ///< the whole dividend rewritten after each subtraction
};

/// Whether a row whose quotient bit is 0 is written out as a subtraction of zeros.
enum class ZeroRows { Shown, Skipped };

ZeroRows defaultZeroRows(PaperLayout layout);

/// The digits written under the line of one subtraction. Columns are indices into the dividend.
class PaperDifference {
public:
    PaperDifference(const Bits& dividend, std::size_t row, Bits result, std::size_t begin, std::size_t end)
        : dividend_(&dividend), row_(row), result_(std::move(result)), begin_(begin), end_(end) {}

    std::size_t begin() const { return begin_; }
    /// One past the last column, once every bit that this line needs has come down.
    std::size_t end() const { return end_; }
    /// One past the columns that the subtraction produced; bits further right come from the dividend.
    std::size_t resultEnd() const { return row_ + 1 + result_.size(); }
    bool operator[](std::size_t column) const;

private:
    const Bits* dividend_;
    std::size_t row_;
    Bits result_;
    std::size_t begin_;
    std::size_t end_;
};

/// The layout of a long division on paper: which subtractions are written, and where their digits go. The
/// division must outlive this object.
class Paper {
public:
    Paper(const Division& division, PaperLayout layout, ZeroRows zeroRows);

    std::size_t subtractionCount() const { return subtractionsBefore(division_->rowCount()); }
    /// How many of the rows before `row` are written.
    std::size_t subtractionsBefore(std::size_t row) const;
    /// The division's row for a written subtraction, which is also its first column.
    std::size_t rowOf(std::size_t subtraction) const;
    bool isWritten(std::size_t row) const { return everyRow_ || division_->quotient()[row]; }
    PaperDifference difference(std::size_t subtraction) const;

private:
    const Division* division_;
    bool sliding_;
    bool everyRow_;
    std::vector<std::size_t> onesBefore_;  // each block of the quotient; empty when every row is written
};

}  // namespace crclab
