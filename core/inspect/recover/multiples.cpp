#include "core/inspect/recover/multiples.h"

#include <algorithm>
#include <array>
#include <numeric>

#include "core/algebra/factors.h"
#include "core/bounds.h"
#include "core/standard/catalogue.h"
#include "core/standard/known_generators.h"
#include "core/standard/routine.h"

namespace crclab {
namespace {

const std::vector<Generator>& allKnownGenerators() {
    static const std::vector<Generator> all = [] {
        std::vector<Generator> found;
        const auto add = [&found](const Generator& generator) {
            if (generator.hasTerm(0) && std::ranges::count(found, generator) == 0) {
                found.push_back(generator);
            }
        };
        for (const CatalogueEntry& entry : catalogue()) {
            add(entry.model.generator);
        }
        for (const KnownGenerator& known : knownGenerators()) {
            add(known.generator());
        }
        return found;
    }();
    return all;
}

/// Removes the factors x, which a generator with a constant term cannot have.
Bits withoutPowerOfX(const Bits& polynomial) {
    return polynomial.isZero() ? polynomial
                               : polynomial.slice(0, polynomial.size() - polynomial.lowestPower());
}

/// Adds each product of `product` and some of `factors` that has this degree.
void addDivisors(const LongPolynomial& product, std::span<const Bits> factors, std::size_t degree,
                 std::vector<Generator>& found) {
    constexpr std::size_t maxDivisors = 64;
    if (product.length() == degree + 1) {
        found.push_back(*Generator::fromBits(product.bits()));
        return;
    }
    std::size_t left = 0;
    for (const Bits& factor : factors) {
        left += factor.size() - 1;
    }
    for (std::size_t index = 0;
         index < factors.size() && found.size() < maxDivisors && product.length() + left > degree;
         left -= factors[index++].size() - 1) {
        const Bits& factor = factors[index];
        if (product.length() + factor.size() - 1 <= degree + 1 &&
            (index == 0 || factor != factors[index - 1])) {
            LongPolynomial larger;
            for (const std::size_t power : factor.powers()) {
                larger.add(product, power);
            }
            addDivisors(larger, factors.subspan(index + 1), degree, found);
        }
    }
}

}  // namespace

std::uint64_t FrameReading::remainderOf(std::string_view frame) const {
    const std::uint64_t value = shape.valueOf(frame) & lowBits(shape.width);
    return reflectOut ? reverseBits(value, shape.width) : value;
}

LongPolynomial FrameReading::polynomialOf(std::string_view frame) const {
    const std::string_view data = shape.dataOf(frame);
    LongPolynomial polynomial;
    for (std::size_t index = 0; index < data.size(); ++index) {
        const auto byte = static_cast<unsigned char>(data[index]);
        polynomial.add(reflectIn ? reverseBits(byte, byteBits) : byte,
                       (data.size() - 1 - index) * byteBits + shape.width);
    }
    polynomial.add(remainderOf(frame), 0);
    return polynomial;
}

void forEachMultiple(const Frames& frames, std::span<const std::size_t> chosen, const FrameReading& reading,
                     const std::function<bool(const Multiple&)>& take) {
    const auto sumOf = [&](std::size_t one, std::size_t other) {
        LongPolynomial sum = reading.polynomialOf(frames[one]);
        sum.add(reading.polynomialOf(frames[other]));
        return sum;
    };
    std::vector<std::size_t> firsts;  // the first frame of each length
    for (const std::size_t index : chosen) {
        if (firsts.empty() || frames[index].size() != frames[firsts.back()].size()) {
            firsts.push_back(index);
        } else if (!take({{firsts.back(), index}, sumOf(firsts.back(), index)})) {
            return;
        }
    }
    // The sums of two frames with the shortest are init·x^k times (x^a + 1) and (x^b + 1). Cross-multiplied
    // by those binomials, without their common factor, the init terms cancel.
    for (std::size_t third = 2; third < firsts.size(); ++third) {
        const std::array others{firsts[1], firsts[third]};
        const auto longerBy = [&](std::size_t index) {
            return (frames[index].size() - frames[firsts[0]].size()) * byteBits;
        };
        const std::size_t shared = std::gcd(longerBy(others[0]), longerBy(others[1]));
        Multiple multiple{{firsts[0], others[0], others[1]}, {}};
        for (std::size_t side = 0; side < others.size(); ++side) {
            const LongPolynomial sum = sumOf(firsts[0], others[side]);
            for (std::size_t power = 0; power < longerBy(others[1 - side]); power += shared) {
                multiple.polynomial.add(sum, power);
            }
        }
        if (!take(multiple)) {
            return;
        }
    }
}

bool isKnownGenerator(const Generator& generator) {
    return std::ranges::count(allKnownGenerators(), generator) > 0;
}

std::vector<Generator> candidateGenerators(const Frames& frames, std::span<const std::size_t> chosen,
                                           const FrameReading& reading) {
    const std::size_t width = reading.shape.width;
    LongPolynomial common;
    forEachMultiple(frames, chosen, reading, [&](const Multiple& multiple) {
        common = greatestCommonDivisor(multiple.polynomial, common);
        return common.isZero() || common.length() > width;
    });
    std::vector<Generator> found;
    if (!common.isZero() && common.length() <= width) {
        return found;
    }
    if (const Bits core = withoutPowerOfX(common.bits()); !core.empty() && core.size() <= maxDegree + 1) {
        addDivisors(LongPolynomial(Bits::fromNumber(1, 1)), factorsOf(core), width, found);
    }
    // Too few frames leave a divisor that is too long to factor, or none. A known generator may still fit.
    for (const Generator& known : allKnownGenerators()) {
        if (known.degree() == width && std::ranges::count(found, known) == 0) {
            LongPolynomial rest = common;
            rest.reduceBy(LongPolynomial(known.bits()));
            if (rest.isZero()) {
                found.push_back(known);
            }
        }
    }
    return found;
}

Derivation derive(const Frames& frames, const Model& model, const FrameLayout& shape,
                  const std::vector<std::size_t>& outliers) {
    constexpr std::size_t maxFramesUsed = 12;
    std::vector<std::size_t> chosen = FrameSet(frames).distinct;
    std::erase_if(chosen,
                  [&outliers](std::size_t index) { return std::ranges::binary_search(outliers, index); });
    chosen.resize(std::min(chosen.size(), maxFramesUsed));
    std::ranges::sort(chosen, {},
                      [&frames](std::size_t index) { return std::pair(frames[index].size(), index); });

    Derivation derivation;
    LongPolynomial common;
    const FrameReading reading{shape, model.reflectIn, model.reflectOut};
    forEachMultiple(frames, chosen, reading, [&](const Multiple& multiple) {
        common = greatestCommonDivisor(multiple.polynomial, common);
        const Bits divisor = withoutPowerOfX(common.bits());
        if (!multiple.polynomial.isZero() &&
            (derivation.divisors.size() < 2 || divisor != derivation.divisors.back())) {
            derivation.multiples.push_back(multiple);
            derivation.divisors.push_back(divisor);
        }
        return derivation.divisors.size() < 2 || divisor.size() > model.width() + 1;
    });
    if (!derivation.divisors.empty() && derivation.divisors.back().size() <= maxDegree + 1) {
        derivation.factors = factorsOf(derivation.divisors.back());
    }
    return derivation;
}

}  // namespace crclab
