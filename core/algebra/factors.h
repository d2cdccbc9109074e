#pragma once

#include <optional>
#include <vector>

#include "core/algebra/generator.h"
#include "core/algebra/integer.h"

namespace crclab {

/// The factors and period of a generator G = x^shift · H, where H has a constant term.
struct Algebra {
    explicit Algebra(const Generator& generator);

    std::vector<Bits> factors;  ///< irreducible, smallest first, repeated by multiplicity
    std::size_t shift = 0;
    Bits core;  ///< H
    /// The period of H (1 for H = 1). Unknown when a factor's degree is above 64 and the period is above
    /// periodSearchLimit.
    std::optional<Integer> corePeriod;

    static constexpr std::size_t periodSearchLimit = std::size_t{1} << 21;

    bool isIrreducible() const { return factors.size() == 1; }
    bool hasParityFactor() const { return core.weight() % 2 == 0; }
    /// Unknown if the generator is irreducible and its period is unknown.
    std::optional<bool> isPrimitive() const;
};

/// The irreducible factors of a polynomial of degree at most maxDegree with a constant term, smallest first
/// and repeated by multiplicity.
std::vector<Bits> factorsOf(const Bits& polynomial);

}  // namespace crclab
