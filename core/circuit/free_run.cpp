#include "core/circuit/free_run.h"

#include <algorithm>

#include "core/algebra/factors.h"
#include "core/algebra/long_polynomial.h"
#include "core/division/division.h"

namespace crclab {

// After t clocks the register holds start·x^t mod G, so factors common to start and G play no part.
FreeRun freeRunOf(const Generator& generator, const Bits& start) {
    if (start.isZero()) {
        return {1};
    }
    const Bits shared = greatestCommonDivisor(LongPolynomial(generator.bits()), LongPolynomial(start)).bits();
    const auto divisor = Generator::fromBits(shared);
    const Algebra rest(divisor ? *Generator::fromBits(Division(generator.bits(), *divisor).quotient())
                               : generator);
    return {rest.corePeriod, rest.shift, !divisor && rest.isPrimitive() == true};
}

Bits zerosForAPeriod(const Generator& generator, const Bits& start, SerialForm form) {
    const FreeRun run = freeRunOf(generator, start);
    const std::uint64_t period = run.period.value_or(maxFreeRunClocks).small().value_or(maxFreeRunClocks);
    const std::size_t clocks =
        run.leadIn + static_cast<std::size_t>(std::min<std::uint64_t>(period, maxFreeRunClocks));
    // The divider appends zeros of its own.
    const std::size_t appended = form == SerialForm::Divider ? generator.degree() : 0;
    return Bits(std::max(clocks, appended + 1) - appended);
}

}  // namespace crclab
