#pragma once

#include <cstddef>
#include <optional>

#include "core/algebra/generator.h"

namespace crclab {

/// Why an error is caught or missed. All but the last two name a whole class that is always caught.
enum class Reason {
    SingleBit,     ///< the generator has more than one term
    OddCount,      ///< x + 1 divides the generator
    ShortBurst,    ///< the flips lie within `Diagnosis::limit` bits
    WithinPeriod,  ///< two flips, closer than the period
    NotAMultiple,
    Multiple,  ///< the error is a multiple of the generator, and is missed
};

/// What follows from the error pattern alone, whatever the message.
struct Diagnosis {
    Reason reason = Reason::NotAMultiple;
    Bits remainder{};        ///< E mod G
    Bits cofactor{};         ///< E div G, without leading zeros
    std::size_t weight = 0;  ///< the number of flips
    std::size_t extent = 0;  ///< from the first flip to the last, both included
    /// ShortBurst: the longest burst that is always caught. WithinPeriod: the period, if quickly found.
    std::optional<std::size_t> limit{};
};

/// `error` is not zero.
Diagnosis diagnose(const Bits& error, const Generator& generator);

}  // namespace crclab
