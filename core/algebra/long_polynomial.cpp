#include "core/algebra/long_polynomial.h"

#include <algorithm>
#include <bit>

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

LongPolynomial greatestCommonDivisor(LongPolynomial one, LongPolynomial other) {
    while (!other.isZero()) {
        one.reduceBy(other);
        std::swap(one, other);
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
