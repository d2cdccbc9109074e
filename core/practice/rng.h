#pragma once

#include <cstddef>
#include <cstdint>
#include <random>

#include "core/algebra/bits.h"
#include "core/algebra/generator.h"

namespace crclab {

struct SizeRange {
    std::size_t low;
    std::size_t high;
};

/// Random numbers that are the same on every machine. The standard specifies the engine but not its
/// distributions, so none is used. Argument order is unspecified too: give each draw its own statement.
class Rng {
public:
    explicit Rng(std::uint64_t seed) : engine_(seed) {}

    std::size_t in(SizeRange range);
    /// At most 64 random bits, starting with 1.
    Bits bits(SizeRange lengths);
    /// A random generator with a constant term, at least one inner term, and at least one missing term.
    Generator generator(SizeRange degrees);

private:
    std::mt19937_64 engine_;
};

}  // namespace crclab
