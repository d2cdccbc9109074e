#include "core/algebra/generator.h"

#include <utility>

namespace crclab {

Bits toBits(const Residue& residue, std::size_t size) {
    Bits bits(size);
    for (std::size_t power = 0; power < size; ++power) {
        bits.set(size - 1 - power, residue[power]);
    }
    return bits;
}

Residue toResidue(const Bits& bits) {
    Residue residue;
    for (const std::size_t power : bits.powers()) {
        residue.set(power);
    }
    return residue;
}

Result<Generator> Generator::fromBits(Bits bits) {
    if (bits.trimmed().size() < 2) {
        return Failure{Fault::DegreeTooLow};
    }
    if (!bits[0]) {
        return Failure{Fault::GeneratorLeadingZero};
    }
    if (bits.size() > maxDegree + 1) {
        return Failure{.fault = Fault::DegreeTooHigh, .number = maxDegree};
    }
    return Generator(std::move(bits));
}

Generator::Generator(Bits bits) : bits_(std::move(bits)), terms_(toResidue(bits_.lowest(maxDegree))) {}

}  // namespace crclab
