#pragma once

#include <optional>

#include "core/algebra/generator.h"
#include "core/algebra/integer.h"
#include "core/circuit/serial_circuit.h"

namespace crclab {

/// What a dividing register does when only zeros enter it.
struct FreeRun {
    std::optional<Integer> period;  ///< unknown where Algebra::corePeriod is
    /// The clocks before it first holds a value that comes again; only a generator without a constant term
    /// has any.
    std::size_t leadIn = 0;
    bool isLongest = false;  ///< it passes through every value but zero
};

/// `start` has at most as many bits as the register.
FreeRun freeRunOf(const Generator& generator, const Bits& start);

inline constexpr std::size_t mostFreeClocks = 1023;

/// The message that keeps the register running for one whole period, or for mostFreeClocks of it.
Bits zerosForAPeriod(const Generator& generator, const Bits& start, SerialForm form);

}  // namespace crclab
