#include "core/division/division.h"

#include <cassert>
#include <utility>

namespace crclab {

Division::Division(Bits dividend, Generator generator)
    : dividend_(std::move(dividend)), generator_(std::move(generator)) {
    assert(dividend_.size() > degree());
    Bits leaving(dividend_.size());
    Residue residue;
    checkpoints_.reserve(dividend_.size() / checkpointSpacing + 1);
    checkpoints_.push_back(residue);
    for (std::size_t index = 0; index < dividend_.size(); ++index) {
        leaving.set(index, generator_.shiftIn(residue, dividend_[index]));
        if ((index + 1) % checkpointSpacing == 0) {
            checkpoints_.push_back(residue);
        }
    }
    quotient_ = leaving.lowest(dividend_.size() - degree());
    remainder_ = toBits(residue, degree());
}

Division Division::ofMessage(const Bits& message, const Generator& generator) {
    return {concatenate(message, Bits(generator.degree())), generator};
}

DivisionRow Division::row(std::size_t index) const {
    assert(index < rowCount());
    Bits window = partialRemainder(index + degree());
    window.append(dividend_[index + degree()]);
    Bits result = (window[0] ? window ^ generator_.bits() : window).lowest(degree());
    return {rowCount() - 1 - index, quotient_[index], std::move(window), std::move(result)};
}

Bits Division::partialRemainder(std::size_t taken) const {
    assert(taken <= dividend_.size());
    Residue residue = checkpoints_[taken / checkpointSpacing];
    for (std::size_t index = taken - taken % checkpointSpacing; index < taken; ++index) {
        generator_.shiftIn(residue, dividend_[index]);
    }
    return toBits(residue, degree());
}

}  // namespace crclab
