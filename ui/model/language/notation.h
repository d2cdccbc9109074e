#pragma once

#include "core/notation/bit_order.h"

namespace crclab {

/// The order in which this thread writes bits and polynomials. Like the language, it reaches every sentence
/// and figure without being handed to each. The window and the commands set it from their scene or their
/// options.
BitOrder activeBitOrder();
void applyBitOrder(BitOrder order);

inline bool isLowFirst() {
    return activeBitOrder() == BitOrder::LowFirst;
}

/// While it lives, this thread writes in another order.
class WrittenHere {
public:
    explicit WrittenHere(BitOrder order) : outer_(activeBitOrder()) { applyBitOrder(order); }
    WrittenHere(const WrittenHere&) = delete;
    WrittenHere& operator=(const WrittenHere&) = delete;
    ~WrittenHere() { applyBitOrder(outer_); }

private:
    BitOrder outer_;
};

}  // namespace crclab
