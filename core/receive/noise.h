#pragma once

#include <cstddef>
#include <cstdint>
#include <random>

#include "core/algebra/bits.h"

namespace crclab {

/// Random error patterns that are the same for a seed on every machine. The C++ standard specifies the engine
/// but not the distributions, so those are not used.
class Noise {
public:
    explicit Noise(std::uint32_t seed) : engine_(seed) {}

    /// An error that flips each bit with probability `rate`, from 0 to 1.
    Bits atRate(std::size_t length, double rate);
    /// An error that flips exactly `weight` bits, or all bits if `length` is smaller.
    Bits ofWeight(std::size_t length, std::size_t weight);

private:
    std::mt19937_64 engine_;
};

}  // namespace crclab
