#include "core/inspect/mismatch/slip.h"

namespace crclab {
namespace {

/// The numbers are estimates, not counts of reports.
double surpriseOfOne(Slip slip) {
    switch (slip) {
    case Slip::AnotherModel:  // counted in the model's own surprise
    case Slip::LengthAppended:
    case Slip::SignedDecimal:
    case Slip::SignExtended:  // so many ones do not come by chance
        return 0;
    case Slip::Decimal:
    case Slip::LeadingZerosDropped:
    case Slip::EndBit:
        return 2;
    case Slip::BytesSwapped:
        return 3;
    case Slip::PlainDivision:
        return 4;
    case Slip::WidenedToWords:
    case Slip::PackedIntoWords:
    case Slip::RightShiftUnreversed:
    case Slip::LeftShiftReversed:
    case Slip::LeftAligned:
        return 6;
    default:
        return 5;
    }
}

}  // namespace

double surpriseOf(const std::vector<Slip>& slips) {
    double total = 0;
    for (const Slip slip : slips) {
        total += surpriseOfOne(slip);
    }
    return total;
}

}  // namespace crclab
