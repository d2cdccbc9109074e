#pragma once

#include "core/algebra/bits.h"

namespace crclab {

/// Which end of a written bit string or polynomial has the highest power. Values have no order: Bits always
/// starts with the highest.
enum class BitOrder { HighFirst, LowFirst };

constexpr bool isLowFirst(BitOrder order) {
    return order == BitOrder::LowFirst;
}

/// Converts between highest-power-first and the written order. The function is its own inverse.
inline Bits asWritten(const Bits& bits, BitOrder order) {
    return isLowFirst(order) ? bits.reversed() : bits;
}

}  // namespace crclab
