#include "core/inspect/recover/multiples.h"

#include <algorithm>
#include <array>
#include <iterator>
#include <numeric>

#include "core/algebra/factors.h"
#include "core/bounds.h"
#include "core/inspect/recover/ring.h"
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

/// Reverses the bits of each byte, by swapping neighbours, pairs and halves.
std::uint64_t withBytesMirrored(std::uint64_t word) {
    word = (word & 0x5555555555555555) << 1 | (word >> 1 & 0x5555555555555555);
    word = (word & 0x3333333333333333) << 2 | (word >> 2 & 0x3333333333333333);
    return (word & 0x0F0F0F0F0F0F0F0F) << 4 | (word >> 4 & 0x0F0F0F0F0F0F0F0F);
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

/// The generators to try where a common divisor cannot be factored: the known ones, or all if they are few.
std::vector<Generator> generatorsToTry(std::size_t width, bool triesAll) {
    std::vector<Generator> all;
    if (triesAll) {
        for (std::uint64_t poly = 1; poly <= lowBits(width); poly += 2) {
            all.push_back(Generator::fromPoly(Bits::fromNumber(poly, width)));
        }
    } else {
        std::ranges::copy_if(allKnownGenerators(), std::back_inserter(all),
                             [width](const Generator& known) { return known.degree() == width; });
    }
    return all;
}

/// polynomial·(1 + x^step + x^(2·step) + ...), with `count` terms in the brackets.
LongPolynomial withShiftedCopies(const LongPolynomial& polynomial, std::size_t step, std::size_t count) {
    LongPolynomial sum;
    LongPolynomial block = polynomial;  // has `copies` terms
    for (std::size_t copies = 1, done = 0; done < count; copies *= 2) {
        if ((count & copies) != 0) {
            sum.add(block, done * step);
            done += copies;
        }
        block.add(LongPolynomial(block), copies * step);
    }
    return sum;
}

}  // namespace

std::uint64_t FrameReading::remainderOf(std::string_view frame) const {
    const std::uint64_t value = shape.valueOf(frame) & lowBits(shape.width);
    return reflectOut ? reverseBits(value, shape.width) : value;
}

LongPolynomial FrameReading::polynomialOf(std::string_view frame) const {
    const std::string_view data = shape.dataOf(frame);
    LongPolynomial polynomial;
    for (std::size_t first = 0; first < data.size(); first += sizeof(std::uint64_t)) {
        const std::string_view part = data.substr(first, sizeof(std::uint64_t));
        std::uint64_t word = 0;
        for (const char byte : part) {
            word = word << byteBits | static_cast<unsigned char>(byte);
        }
        polynomial.add(reflectIn ? withBytesMirrored(word) : word,
                       (data.size() - first - part.size()) * byteBits + (appendsZeros ? shape.width : 0));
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
            multiple.polynomial.add(withShiftedCopies(sumOf(firsts[0], others[side]), shared,
                                                      longerBy(others[1 - side]) / shared));
        }
        if (!take(multiple)) {
            return;
        }
    }
}

bool isKnownGenerator(const Generator& generator) {
    return std::ranges::count(allKnownGenerators(), generator) > 0;
}

Candidates candidateGenerators(const Frames& frames, std::span<const std::size_t> chosen,
                               const FrameReading& reading) {
    const std::size_t width = reading.shape.width;
    LongPolynomial common;
    std::vector<std::size_t> used;
    forEachMultiple(frames, chosen, reading, [&](const Multiple& multiple) {
        common = greatestCommonDivisor(multiple.polynomial, common);
        used.insert(used.end(), multiple.frames.begin(), multiple.frames.end());
        return common.isZero() || common.length() > width;
    });
    if (!common.isZero() && common.length() <= width) {
        return {{}, used};
    }
    // Without appended zeros, a change in the last bytes goes into the check value whatever the generator.
    if (common.isZero() && !used.empty() && !reading.appendsZeros) {
        return {};
    }
    std::vector<Generator> found;
    const Bits core = withoutPowerOfX(common.bits());
    if (width > byteBits && !core.empty() && core.size() <= maxDegree + 1) {
        addDivisors(LongPolynomial(Bits::fromNumber(1, 1)), factorsOf(core), width, found);
    }
    const std::string bytes = core.lowest((core.size() + byteBits - 1) / byteBits * byteBits).bytes();
    for (const Generator& generator : generatorsToTry(width, width <= byteBits && !core.empty())) {
        if (std::ranges::count(found, generator) == 0 &&
            SmallRing(generator).remainderOf(bytes, false) == 0) {
            found.push_back(generator);
        }
    }
    return {found, {}};
}

Derivation derive(const FrameSet& set, const FrameReading& reading,
                  const std::vector<std::size_t>& outliers) {
    constexpr std::size_t maxFramesUsed = 12;
    const Frames& frames = set.frames;
    std::vector<std::size_t> chosen = set.distinct;
    std::erase_if(chosen,
                  [&outliers](std::size_t index) { return std::ranges::binary_search(outliers, index); });
    chosen.resize(std::min(chosen.size(), maxFramesUsed));
    std::ranges::sort(chosen, {},
                      [&frames](std::size_t index) { return std::pair(frames[index].size(), index); });

    Derivation derivation;
    LongPolynomial common;
    forEachMultiple(frames, chosen, reading, [&](const Multiple& multiple) {
        common = greatestCommonDivisor(multiple.polynomial, common);
        const Bits divisor = withoutPowerOfX(common.bits());
        if (!multiple.polynomial.isZero() &&
            (derivation.divisors.size() < 2 || divisor != derivation.divisors.back())) {
            derivation.multiples.push_back(multiple);
            derivation.divisors.push_back(divisor);
        }
        return derivation.divisors.size() < 2 || divisor.size() > reading.shape.width + 1;
    });
    if (!derivation.divisors.empty() && derivation.divisors.back().size() <= maxDegree + 1) {
        derivation.factors = factorsOf(derivation.divisors.back());
    }
    return derivation;
}

}  // namespace crclab
