#include "core/inspect/recover/ring.h"

#include <bit>

#include "core/standard/routine.h"

namespace crclab {

SmallRing::SmallRing(const Generator& generator)
    : degree_(generator.degree()), poly_(generator.bits().lowest(degree_).number()) {
    std::uint64_t power = poly_;  // x^r
    for (std::size_t bit = 1; bit < table_.size(); bit *= 2, power = timesX(power)) {
        for (std::size_t lower = 0; lower < bit; ++lower) {
            table_[bit + lower] = table_[lower] ^ power << (maxRoutineBits - degree_);
            mirrored_[bit + lower] = static_cast<unsigned char>(mirrored_[lower] | byteValues / 2 / bit);
        }
    }
}

std::uint64_t SmallRing::timesX(std::uint64_t value) const {
    return (value << 1 & lowBits(degree_)) ^ (value >> (degree_ - 1) != 0 ? poly_ : 0);
}

std::uint64_t SmallRing::product(std::uint64_t one, std::uint64_t other) const {
    std::uint64_t sum = 0;
    for (; other != 0; other >>= 1, one = timesX(one)) {
        sum ^= (other & 1) != 0 ? one : 0;
    }
    return sum;
}

std::uint64_t SmallRing::powerOfX(std::size_t exponent) const {
    std::uint64_t power = 1;
    for (std::uint64_t square = timesX(1); exponent != 0; exponent >>= 1, square = product(square, square)) {
        power = (exponent & 1) != 0 ? product(power, square) : power;
    }
    return power;
}

std::uint64_t SmallRing::overPowerOfX(std::uint64_t value, std::size_t exponent) const {
    for (; exponent > 0; --exponent) {
        value = (value & 1) != 0 ? (value ^ poly_) >> 1 | std::uint64_t{1} << (degree_ - 1) : value >> 1;
    }
    return value;
}

std::uint64_t SmallRing::remainderOf(std::string_view data, bool lowBitFirst) const {
    std::uint64_t top = 0;
    for (const char character : data) {
        const auto byte = static_cast<unsigned char>(character);
        top = top << byteBits ^
              table_[top >> (maxRoutineBits - byteBits) ^ (lowBitFirst ? mirrored_[byte] : byte)];
    }
    return top >> (maxRoutineBits - degree_);
}

bool RingEquations::add(std::uint64_t factor, std::uint64_t value) {
    const std::size_t degree = ring_->degree();
    std::array<std::uint64_t, 64> fresh{};
    for (std::size_t unknown = 0; unknown < degree; ++unknown, factor = ring_->timesX(factor)) {
        for (std::size_t bit = 0; bit < degree; ++bit) {
            fresh[bit] |= (factor >> bit & 1) << unknown;
        }
    }
    RingEquations grown = *this;
    for (std::size_t bit = 0; bit < degree; ++bit) {
        std::uint64_t row = fresh[bit];
        std::uint64_t sum = value >> bit & 1;
        while (row != 0) {
            const auto top = static_cast<std::size_t>(std::bit_width(row)) - 1;
            if (grown.rows_[top] == 0) {
                grown.rows_[top] = row;
                grown.sums_ |= sum << top;
                ++grown.rank_;
            }
            row ^= grown.rows_[top];
            sum ^= grown.sums_ >> top & 1;
        }
        if (sum != 0) {
            return false;
        }
    }
    *this = grown;
    return true;
}

std::uint64_t RingEquations::solution() const {
    std::uint64_t unknown = 0;
    for (std::size_t top = 0; top < ring_->degree(); ++top) {
        unknown |= ((static_cast<std::uint64_t>(std::popcount(rows_[top] & unknown)) ^ sums_ >> top) & 1)
                   << top;
    }
    return unknown;
}

bool RingEquations::allows(std::uint64_t unknown) const {
    for (std::size_t top = 0; top < ring_->degree(); ++top) {
        if (((static_cast<std::uint64_t>(std::popcount(rows_[top] & unknown)) ^ sums_ >> top) & 1) != 0) {
            return false;
        }
    }
    return true;
}

}  // namespace crclab
