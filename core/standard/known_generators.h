#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>

#include "core/algebra/generator.h"

namespace crclab {

/// A generator that courses know by name. The name is the polynomial's alone: a standard that uses it
/// may also reflect bits and invert the register.
struct KnownGenerator {
    std::string_view name;
    std::size_t degree;
    std::uint64_t lowTerms;  ///< without the top term

    Generator generator() const;
};

/// The named generators, by rising degree.
std::span<const KnownGenerator> knownGenerators();

/// Empty when the generator has no name.
std::string_view nameOf(const Generator& generator);

}  // namespace crclab
