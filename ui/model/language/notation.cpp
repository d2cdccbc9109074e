#include "ui/model/language/notation.h"

namespace crclab {
namespace {

thread_local BitOrder orderOfThisThread = BitOrder::HighFirst;

}  // namespace

BitOrder activeBitOrder() {
    return orderOfThisThread;
}

void applyBitOrder(BitOrder order) {
    orderOfThisThread = order;
}

}  // namespace crclab
