#include "core/algebra/bits.h"

#include <algorithm>
#include <bit>
#include <cassert>

namespace crclab {

Bits Bits::fromDigits(std::string_view digits) {
    Bits bits(digits.size());
    for (std::size_t index = 0; index < digits.size(); ++index) {
        assert(digits[index] == '0' || digits[index] == '1');
        bits.set(index, digits[index] == '1');
    }
    return bits;
}

Bits Bits::fromHex(std::string_view digits) {
    Bits bits;
    for (const char digit : digits) {
        bits.append(fromNumber(
            static_cast<std::uint64_t>(digit <= '9' ? digit - '0' : (digit | 0x20) - 'a' + 10), 4));
    }
    return bits;
}

Bits Bits::fromBytes(std::string_view bytes) {
    Bits bits(bytes.size() * 8);
    for (std::size_t index = 0; index < bytes.size(); ++index) {
        const std::uint64_t byte = static_cast<unsigned char>(bytes[index]);
        bits.words_[index / 8] |= byte << (56 - index % 8 * 8);
    }
    return bits;
}

Bits Bits::fromNumber(std::uint64_t value, std::size_t size) {
    assert(size <= wordBits);
    Bits bits(size);
    if (size > 0) {
        bits.words_[0] = value << (wordBits - size);
    }
    return bits;
}

void Bits::flipPower(std::size_t power) {
    if (power >= size_) {
        *this = lowest(power + 1);
    }
    flip(size_ - 1 - power);
}

void Bits::append(bool bit) {
    if (size_ % wordBits == 0) {
        words_.push_back(0);
    }
    set(size_++, bit);
}

void Bits::append(const Bits& tail) {
    assert(&tail != this);
    const std::size_t offset = size_ % wordBits;
    for (const std::uint64_t word : tail.words_) {
        if (offset == 0) {
            words_.push_back(word);
        } else {
            words_.back() |= word >> offset;
            words_.push_back(word << (wordBits - offset));
        }
    }
    size_ += tail.size_;
    words_.resize((size_ + wordBits - 1) / wordBits);
}

Bits Bits::slice(std::size_t first, std::size_t count) const {
    assert(first + count <= size_);
    Bits part(count);
    const std::size_t offset = first % wordBits;
    for (std::size_t to = 0, from = first / wordBits; to < part.words_.size(); ++to, ++from) {
        part.words_[to] = words_[from] << offset;
        if (offset != 0 && from + 1 < words_.size()) {
            part.words_[to] |= words_[from + 1] >> (wordBits - offset);
        }
    }
    if (count % wordBits != 0) {
        part.words_.back() &= ~std::uint64_t{0} << (wordBits - count % wordBits);
    }
    return part;
}

Bits Bits::lowest(std::size_t count) const {
    return count <= size_ ? slice(size_ - count, count) : concatenate(Bits(count - size_), *this);
}

Bits Bits::trimmed() const {
    return lowest(size_ - nextOne(0));
}

Bits Bits::reversed() const {
    Bits mirror(words_.size() * wordBits);
    std::ranges::transform(words_, mirror.words_.rbegin(), [](std::uint64_t word) {
        std::uint64_t mask = ~std::uint64_t{0};
        for (unsigned half = 32; half > 0; half /= 2) {
            mask ^= mask << half;
            word = ((word >> half) & mask) | ((word & mask) << half);
        }
        return word;
    });
    return mirror.lowest(size_);
}

std::size_t Bits::weight() const {
    std::size_t ones = 0;
    for (const std::uint64_t word : words_) {
        ones += static_cast<std::size_t>(std::popcount(word));
    }
    return ones;
}

std::size_t Bits::nextOne(std::size_t from) const {
    while (from < size_) {
        const std::uint64_t rest = words_[from / wordBits] << (from % wordBits);
        if (rest != 0) {
            return from + static_cast<std::size_t>(std::countl_zero(rest));
        }
        from += wordBits - from % wordBits;
    }
    return size_;
}

std::size_t Bits::lowestPower() const {
    assert(!isZero());
    std::size_t word = words_.size() - 1;
    while (words_[word] == 0) {
        --word;
    }
    return size_ + static_cast<std::size_t>(std::countr_zero(words_[word])) - (word + 1) * wordBits;
}

std::vector<std::size_t> Bits::powers(std::size_t limit) const {
    std::vector<std::size_t> found;
    for (std::size_t index = nextOne(0); index < size_ && found.size() < limit; index = nextOne(index + 1)) {
        found.push_back(size_ - 1 - index);
    }
    return found;
}

std::string Bits::digits() const {
    std::string text(size_, '0');
    for (std::size_t index = 0; index < size_; ++index) {
        text[index] = (*this)[index] ? '1' : '0';
    }
    return text;
}

std::string Bits::hex() const {
    const std::size_t count = (size_ + 3) / 4;
    const Bits padded = lowest(count * 4);
    std::string text(count, '0');
    for (std::size_t digit = 0; digit < count; ++digit) {
        text[digit] = "0123456789ABCDEF"[(padded.words_[digit / 16] >> (60 - digit % 16 * 4)) & 0xF];
    }
    return text;
}

std::string Bits::bytes() const {
    assert(size_ % 8 == 0);
    std::string all(size_ / 8, '\0');
    for (std::size_t index = 0; index < all.size(); ++index) {
        all[index] = static_cast<char>(words_[index / 8] >> (56 - index % 8 * 8));
    }
    return all;
}

Bits operator^(const Bits& left, const Bits& right) {
    const std::size_t size = std::max(left.size_, right.size_);
    Bits sum = left.lowest(size);
    const Bits other = right.lowest(size);
    for (std::size_t word = 0; word < sum.words_.size(); ++word) {
        sum.words_[word] ^= other.words_[word];
    }
    return sum;
}

Bits concatenate(Bits head, const Bits& tail) {
    head.append(tail);
    return head;
}

}  // namespace crclab
