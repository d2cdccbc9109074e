#pragma once

#include "core/algebra/bits.h"

namespace crclab {

/// Which end of a written bit string or polynomial has the highest power. Values have no order: Bits always
/// starts with the highest.
enum class BitOrder { HighFirst, LowFirst };

constexpr bool isLowFirst(BitOrder order) {
    return order == BitOrder::LowFirst;
}

/// The bits from left to right as they are written, and the other way round.
inline Bits asWritten(const Bits& bits, BitOrder order) {
    return isLowFirst(order) ? bits.reversed() : bits;
}

}  // namespace crclab
