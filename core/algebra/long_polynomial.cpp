#include "core/algebra/long_polynomial.h"

#include <algorithm>
#include <bit>

#include "core/algebra/carryless.h"

namespace crclab {

LongPolynomial::LongPolynomial(const Bits& bits) {
    for (const std::size_t power : bits.powers()) {
        add(1, power);
    }
}

std::size_t LongPolynomial::length() const {
    return isZero() ? 0
                    : words_.size() * wordBits - static_cast<std::size_t>(std::countl_zero(words_.back()));
}

Bits LongPolynomial::bits() const {
    Bits all(length());
    for (std::size_t power = 0; power < all.size(); ++power) {
        all.set(all.size() - 1 - power, (words_[power / wordBits] >> power % wordBits & 1) != 0);
    }
    return all;
}

void LongPolynomial::trim() {
    while (!words_.empty() && words_.back() == 0) {
        words_.pop_back();
    }
}

void LongPolynomial::add(std::uint64_t value, std::size_t power) {
    const std::size_t first = power / wordBits;
    const std::size_t shift = power % wordBits;
    words_.resize(std::max(words_.size(), first + 2));
    words_[first] ^= value << shift;
    words_[first + 1] ^=
        value >> 1 >> (wordBits - 1 - shift);  // in two steps, since a shift by 64 is undefined
    trim();
}

void LongPolynomial::add(const LongPolynomial& other, std::size_t power) {
    if (other.isZero()) {
        return;
    }
    const std::size_t shift = power % wordBits;
    const std::size_t count = other.words_.size();
    words_.resize(std::max(words_.size(), power / wordBits + count + 1));
    std::uint64_t* to = words_.data() + power / wordBits;
    const std::uint64_t* from = other.words_.data();
    const auto carried = [shift](std::uint64_t word) { return word >> 1 >> (wordBits - 1 - shift); };
    to[0] ^= from[0] << shift;
    for (std::size_t word = 1; word < count; ++word) {
        to[word] ^= from[word] << shift | carried(from[word - 1]);
    }
    to[count] ^= carried(from[count - 1]);
    trim();
}

void LongPolynomial::reduceBy(const LongPolynomial& divisor) {
    const std::size_t divisorLength = divisor.length();
    for (std::size_t own = length(); own >= divisorLength; own = length()) {
        add(divisor, own - divisorLength);
    }
}

std::uint64_t LongPolynomial::wordAt(std::size_t power) const {
    const auto word = [this](std::size_t index) { return index < words_.size() ? words_[index] : 0; };
    const std::size_t shift = power % wordBits;
    return word(power / wordBits) >> shift | word(power / wordBits + 1) << 1 << (wordBits - 1 - shift);
}

#ifdef CRCLAB_CARRYLESS
namespace {

constexpr WordMatrix noSteps{{{1, 0}, {0, 1}}};

/// The steps of Euclid's algorithm that follow from the top words of two polynomials. They are right until
/// a word has lost half of its bits.
WordMatrix stepsFromTops(std::uint64_t larger, std::uint64_t smaller) {
    WordMatrix steps = noSteps;
    while (std::min(larger, smaller) > UINT32_MAX) {
        // All ones if the two must change places. A branch here would be mispredicted half of the time.
        const std::uint64_t swaps = larger < smaller ? ~std::uint64_t{0} : 0;
        const auto order = [swaps](std::uint64_t& first, std::uint64_t& second) {
            const std::uint64_t difference = (first ^ second) & swaps;
            first ^= difference;
            second ^= difference;
        };
        order(larger, smaller);
        order(steps[0][0], steps[1][0]);
        order(steps[0][1], steps[1][1]);
        const int shift = std::countl_zero(smaller) - std::countl_zero(larger);
        larger ^= smaller << shift;
        steps[0][0] ^= steps[1][0] << shift;
        steps[0][1] ^= steps[1][1] << shift;
    }
    return steps;
}

}  // namespace

// Lehmer's method: two runs of steps are worked out on the top two words, and applied to all words in one
// pass.
bool LongPolynomial::reduceTogether(LongPolynomial& one, LongPolynomial& other) {
    static const bool canMultiply = canMultiplyCarryless();
    const std::size_t longest = std::max(one.length(), other.length());
    if (longest < 2 * wordBits || !canMultiply) {
        return false;
    }
    std::array oneTop{one.wordAt(longest - 2 * wordBits), one.wordAt(longest - wordBits)};
    std::array otherTop{other.wordAt(longest - 2 * wordBits), other.wordAt(longest - wordBits)};
    WordMatrix steps = stepsFromTops(oneTop[1], otherTop[1]);
    if (steps == noSteps) {
        return false;
    }
    multiplyPair(steps, oneTop, otherTop);
    const int lost = std::countl_zero(oneTop[1] | otherTop[1] | 1);
    const auto topOf = [lost](const auto& words) {
        return words[1] << lost | words[0] >> 1 >> (wordBits - 1 - lost);
    };
    multiplyPair(stepsFromTops(topOf(oneTop), topOf(otherTop)), steps[0], steps[1]);

    const std::size_t words = std::max(one.words_.size(), other.words_.size());
    one.words_.resize(words);
    other.words_.resize(words);
    multiplyPair(steps, one.words_, other.words_);
    one.trim();
    other.trim();
    return true;
}
#else
bool LongPolynomial::reduceTogether(LongPolynomial& /*one*/, LongPolynomial& /*other*/) {
    return false;
}
#endif

LongPolynomial greatestCommonDivisor(LongPolynomial one, LongPolynomial other) {
    while (!other.isZero()) {
        if (!LongPolynomial::reduceTogether(one, other)) {
            one.reduceBy(other);
            std::swap(one, other);
        }
    }
    return one;
}

Bits productOf(const Bits& many, const Bits& few) {
    const LongPolynomial factor(many);
    LongPolynomial sum;
    for (const std::size_t power : few.powers()) {
        sum.add(factor, power);
    }
    return sum.bits().lowest(many.size() + few.size() - 1);
}

}  // namespace crclab
