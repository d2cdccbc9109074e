#include "ui/features/correct/model/factoring.h"

#include "ui/features/correct/model/correct_setup.h"

namespace crclab {

Factoring::Factoring(std::size_t length, std::size_t maxListed)
    : wordBits(length),
      factors(factorsOfCycle(length)),
      chosen(factors.size()),
      count(countOfDivisors(factors)),
      listed(smallestDivisors(factors, maxListed)) {}

Factoring Factoring::of(const SceneValues& values) {
    const CycleSetup& setup = values.scene().setup<CorrectSetup>().cycle;
    const Generator& generator = values.generator().value.generator;
    const std::size_t own = std::min(values.message().value.bits.size() + generator.degree(), maxCycleBits);
    Factoring factoring(setup.wordBits.value_or(own), maxListedInGui);
    factoring.chosen = factorsIn(factoring.factors, setup.product.empty() ? generator.bits() : setup.product);
    return factoring;
}

Bits Factoring::cofactor() const {
    std::vector<bool> others = chosen;
    others.flip();
    return productOfChosen(factors, others);
}

Bits Factoring::productAfterToggling(std::size_t factor) const {
    std::vector<bool> changed = chosen;
    changed[factor].flip();
    return productOfChosen(factors, changed);
}

}  // namespace crclab
