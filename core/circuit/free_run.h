#pragma once

#include <optional>

#include "core/algebra/generator.h"
#include "core/algebra/integer.h"
#include "core/circuit/serial_circuit.h"

namespace crclab {

/// The behaviour of a dividing register that is fed only zeros, as an LFSR.
struct FreeRun {
    std::optional<Integer> period;  ///< unknown when Algebra::corePeriod is unknown
    /// The clocks before the register enters its cycle; 0 if the generator has a constant term.
    std::size_t leadIn = 0;
    bool isMaximalLength = false;  ///< the register takes every value but zero
};

/// `start` has at most as many bits as the register.
FreeRun freeRunOf(const Generator& generator, const Bits& start);

inline constexpr std::size_t maxFreeRunClocks = 1023;

/// The all-zero message that runs the register for one whole period, capped at maxFreeRunClocks.
Bits zerosForAPeriod(const Generator& generator, const Bits& start, SerialForm form);

}  // namespace crclab
