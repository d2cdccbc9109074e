#include "core/division/paper.h"

#include <algorithm>

namespace crclab {
namespace {

constexpr std::size_t blockRows = 256;

}  // namespace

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
    onesBefore_.push_back(0);
    for (std::size_t first = 0; first + blockRows <= quotient.size(); first += blockRows) {
        onesBefore_.push_back(onesBefore_.back() + quotient.slice(first, blockRows).weight());
    }
}

std::size_t Paper::subtractionsBefore(std::size_t row) const {
    if (everyRow_) {
        return row;
    }
    const Bits& quotient = division_->quotient();
    const std::size_t end = std::min(row, quotient.size());
    return onesBefore_[end / blockRows] + quotient.slice(end - end % blockRows, end % blockRows).weight();
}

std::size_t Paper::rowOf(std::size_t subtraction) const {
    if (everyRow_) {
        return subtraction;
    }
    const Bits& quotient = division_->quotient();
    const auto block = std::ranges::upper_bound(onesBefore_, subtraction) - 1;
    std::size_t row = quotient.nextOne(static_cast<std::size_t>(block - onesBefore_.begin()) * blockRows);
    for (std::size_t ones = *block; ones < subtraction; ++ones) {
        row = quotient.nextOne(row + 1);
    }
    return row;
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
