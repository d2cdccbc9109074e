#include "core/receive/diagnosis.h"

#include <algorithm>

#include "core/algebra/period.h"
#include "core/division/division.h"

namespace crclab {

Diagnosis diagnose(const Bits& error, const Generator& generator) {
    constexpr std::size_t maxPeriodSearched = 65'535;
    const Bits pattern = error.trimmed();
    const Division division(pattern.lowest(std::max(pattern.size(), generator.degree() + 1)), generator);
    // A generator x^j·H guarantees only the bursts that H does.
    Diagnosis found{division.remainder(), division.quotient().trimmed(), pattern.weight(),
                    pattern.size() - pattern.lowestPower(),
                    generator.degree() - generator.bits().lowestPower()};
    if (found.weight == 1 && found.maxBurst > 0) {
        found.guarantees = {ErrorClass::SingleBit};
        return found;
    }
    if (found.weight % 2 == 1 && generator.bits().weight() % 2 == 0) {
        found.guarantees.push_back(ErrorClass::OddCount);
    }
    if (found.extent <= found.maxBurst) {
        found.guarantees.push_back(ErrorClass::ShortBurst);
    }
    if (found.weight == 2 && generator.hasTerm(0) && !found.isMissed()) {
        const auto period = periodUpTo(generator, std::max(found.extent, maxPeriodSearched));
        if (!period || found.extent - 1 < *period) {
            found.guarantees.push_back(ErrorClass::WithinPeriod);
            found.period = period;
        }
    }
    return found;
}

}  // namespace crclab
