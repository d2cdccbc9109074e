#include "core/receive/diagnosis.h"

#include <algorithm>

#include "core/algebra/period.h"
#include "core/division/division.h"

namespace crclab {

Diagnosis diagnose(const Bits& error, const Generator& generator) {
    constexpr std::size_t maxPeriodSearched = 65'535;
    const Bits pattern = error.trimmed();
    const Division division(pattern.lowest(std::max(pattern.size(), generator.degree() + 1)), generator);
    Diagnosis found{Reason::NotAMultiple, division.remainder(), division.quotient().trimmed(),
                    pattern.weight(), pattern.size() - pattern.lowestPower()};

    // A generator x^j·H guarantees only what H does.
    const std::size_t maxBurstLength = generator.degree() - generator.bits().lowestPower();
    if (found.remainder.isZero()) {
        found.reason = Reason::Multiple;
    } else if (found.weight == 1 && maxBurstLength > 0) {
        found.reason = Reason::SingleBit;
    } else if (found.weight % 2 == 1 && generator.bits().weight() % 2 == 0) {
        found.reason = Reason::OddCount;
    } else if (found.extent <= maxBurstLength) {
        found.reason = Reason::ShortBurst;
        found.limit = maxBurstLength;
    } else if (found.weight == 2 && generator.hasTerm(0)) {
        const auto period = periodUpTo(generator, std::max(found.extent, maxPeriodSearched));
        if (!period || found.extent - 1 < *period) {
            found.reason = Reason::WithinPeriod;
            found.limit = period;
        }
    }
    return found;
}

}  // namespace crclab
