#pragma once

#include <cstddef>
#include <cstdint>
#include <random>

#include "core/algebra/bits.h"
#include "core/algebra/generator.h"

namespace crclab {

struct Between {
    std::size_t low;
    std::size_t high;
};

/// Throws that are the same on every machine. The standard specifies the engine and not its distributions, so
/// none is used. It leaves the order of a call's arguments open too: give each throw a statement of its own.
class Dice {
public:
    explicit Dice(std::uint64_t seed) : engine_(seed) {}

    std::size_t in(Between range);
    /// At most 64, starting with 1.
    Bits bits(Between lengths);
    /// With a constant term, a term between the ends, and a term that is missing.
    Generator generator(Between degrees);

private:
    std::mt19937_64 engine_;
};

}  // namespace crclab
