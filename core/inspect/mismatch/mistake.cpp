#include "core/inspect/mismatch/mistake.h"

namespace crclab {
namespace {

/// The numbers are estimates, not counts of reports.
double surpriseOfOne(Mistake mistake) {
    switch (mistake) {
    case Mistake::AnotherModel:  // counted in the model's own surprise
    case Mistake::LengthAppended:
    case Mistake::SignedDecimal:
    case Mistake::SignExtended:  // so many ones do not come by chance
        return 0;
    case Mistake::Decimal:
    case Mistake::LeadingZerosDropped:
    case Mistake::EndBit:
        return 2;
    case Mistake::BytesSwapped:
        return 3;
    case Mistake::PlainDivision:
        return 4;
    case Mistake::WidenedToWords:
    case Mistake::PackedIntoWords:
    case Mistake::RightShiftUnreversed:
    case Mistake::LeftShiftReversed:
    case Mistake::LeftAligned:
    case Mistake::ZerosNotAppended:
        return 6;
    default:
        return 5;
    }
}

}  // namespace

double surpriseOf(const std::vector<Mistake>& mistakes) {
    double total = 0;
    for (const Mistake mistake : mistakes) {
        total += surpriseOfOne(mistake);
    }
    return total;
}

}  // namespace crclab
