#include "core/division/paper.h"

#include <algorithm>

namespace crclab {

ZeroRows defaultZeroRows(PaperLayout layout) {
    return layout == PaperLayout::Sliding ? ZeroRows::Skipped : ZeroRows::Shown;
}

bool PaperDifference::operator[](std::size_t column) const {
    if (column <= row_) {
        return false;
    }
    return column < resultEnd() ? result_[column - row_ - 1] : (*dividend_)[column];
}

Paper::Paper(const Division& division, PaperLayout layout, ZeroRows zeroRows)
    : division_(&division), sliding_(layout == PaperLayout::Sliding), everyRow_(zeroRows == ZeroRows::Shown) {
    if (everyRow_) {
        return;
    }
    const Bits& quotient = division.quotient();
    writtenRows_.reserve(quotient.weight());
    for (std::size_t row = quotient.nextOne(0); row < quotient.size(); row = quotient.nextOne(row + 1)) {
        writtenRows_.push_back(static_cast<std::uint32_t>(row));
    }
}

std::size_t Paper::subtractionsBefore(std::size_t row) const {
    if (everyRow_) {
        return row;
    }
    return static_cast<std::size_t>(std::ranges::lower_bound(writtenRows_, row) - writtenRows_.begin());
}

std::size_t Paper::rowOf(std::size_t subtraction) const {
    return everyRow_ ? subtraction : writtenRows_[subtraction];
}

PaperDifference Paper::difference(std::size_t subtraction) const {
    const Bits& dividend = division_->dividend();
    const std::size_t row = rowOf(subtraction);
    const std::size_t width = division_->degree() + 1;
    const bool toTheEnd = sliding_ || subtraction + 1 == subtractionCount();
    return {dividend, row, division_->partialRemainder(row + width), sliding_ ? 0 : row + 1,
            toTheEnd ? dividend.size() : rowOf(subtraction + 1) + width};
}

}  // namespace crclab
