#pragma once

#include "core/cyclic/divisors.h"
#include "ui/model/scene/scene_values.h"

namespace crclab {

/// The factors of x^n + 1, the generators that are their products, and the factors that are selected.
struct Factoring {
    static constexpr std::size_t maxListedInGui = 500;
    static constexpr std::size_t maxListedInCli = 10'000;

    Factoring(std::size_t length, std::size_t maxListed);
    static Factoring of(const SceneValues& values);

    Bits product() const { return productOfChosen(factors, chosen); }
    /// h(x): the product of the factors that are not selected.
    Bits cofactor() const;
    /// The number of data bits of the code that `divisor` generates.
    std::size_t dataBitsOf(const Bits& divisor) const { return wordBits + 1 - divisor.size(); }
    /// The product after a click on this factor.
    Bits productAfterToggling(std::size_t factor) const;
    /// Whether the product is neither 1 nor x^n + 1.
    bool makesACode() const { return product().size() > 1 && dataBitsOf(product()) > 0; }

    std::size_t wordBits;
    std::vector<Bits> factors;
    std::vector<bool> chosen;
    std::uint64_t count;  ///< the number of generators, listed or not
    std::vector<Bits> listed;
};

}  // namespace crclab
