#pragma once

#include <cstddef>
#include <cstdint>
#include <random>

#include "core/algebra/bits.h"

namespace crclab {

/// Error patterns that are the same for a seed on every machine: the standard specifies the engine,
/// and its distributions, which it does not specify, are not used.
class Noise {
public:
    explicit Noise(std::uint32_t seed) : engine_(seed) {}

    /// Each bit is flipped with probability `rate`, from 0 to 1.
    Bits atRate(std::size_t length, double rate);
    /// Exactly `weight` different bits, or all of them if there are fewer.
    Bits ofWeight(std::size_t length, std::size_t weight);

private:
    std::mt19937_64 engine_;
};

}  // namespace crclab
