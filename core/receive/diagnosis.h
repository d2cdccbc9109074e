#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "core/algebra/generator.h"

namespace crclab {

/// A class of errors that a generator always catches.
enum class ErrorClass {
    SingleBit,     ///< the generator has more than one term
    OddCount,      ///< x + 1 divides the generator
    ShortBurst,    ///< the flips lie within `Diagnosis::maxBurst` bits
    WithinPeriod,  ///< two flips, closer than the period
};

/// What follows from the error pattern alone, whatever the message.
struct Diagnosis {
    Bits remainder{};          ///< E mod G
    Bits cofactor{};           ///< E div G, without leading zeros
    std::size_t weight = 0;    ///< the number of flips
    std::size_t extent = 0;    ///< from the first flip to the last, both included
    std::size_t maxBurst = 0;  ///< the longest burst that is always caught
    /// Every guarantee that covers the error. SingleBit stands alone, since the others add nothing to it.
    std::vector<ErrorClass> guarantees{};
    std::optional<std::size_t> period{};  ///< with WithinPeriod, if it was quickly found

    /// Whether the error is a multiple of the generator.
    bool isMissed() const { return remainder.isZero(); }
};

/// `error` is not zero.
Diagnosis diagnose(const Bits& error, const Generator& generator);

}  // namespace crclab
