#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace crclab {

/// A string of bits, which is also a polynomial over GF(2).
///
/// An *index* counts from the left, from 0. A *power* counts from the right: the last bit is x^0.
/// Leading zeros are part of the value, so 0011 and 11 differ.
class Bits {
public:
    Bits() = default;
    /// Creates a string of `size` zeros.
    explicit Bits(std::size_t size) : words_((size + wordBits - 1) / wordBits), size_(size) {}

    /// `digits` holds only '0' and '1'. For user input, use the readers in core/notation.
    static Bits fromDigits(std::string_view digits);
    /// Four bits for each of `digits`, which are all hex digits.
    static Bits fromHex(std::string_view digits);
    /// Each byte's high bit comes first.
    static Bits fromBytes(std::string_view bytes);
    /// The low `size` bits of `value`; `size` is at most 64.
    static Bits fromNumber(std::uint64_t value, std::size_t size);

    std::size_t size() const { return size_; }
    bool empty() const { return size_ == 0; }
    bool operator[](std::size_t index) const { return (words_[index / wordBits] & maskOf(index)) != 0; }
    /// The coefficient of x^power; false for any power beyond the left end.
    bool hasPower(std::size_t power) const { return power < size_ && (*this)[size_ - 1 - power]; }

    void set(std::size_t index, bool value) {
        std::uint64_t& word = words_[index / wordBits];
        word = (word & ~maskOf(index)) | (value ? maskOf(index) : 0);
    }
    void flip(std::size_t index) { words_[index / wordBits] ^= maskOf(index); }
    /// Flips the coefficient of x^power, growing on the left if that power lies beyond the left end.
    void flipPower(std::size_t power);
    void append(bool bit);
    void append(const Bits& tail);

    /// Requires first + count <= size().
    Bits slice(std::size_t first, std::size_t count) const;
    /// The last `count` bits, with zeros added on the left when there are fewer.
    Bits lowest(std::size_t count) const;
    /// A copy without leading zeros; empty for the zero polynomial.
    Bits trimmed() const;
    Bits reversed() const;

    /// The number of ones.
    std::size_t weight() const;
    bool isZero() const { return nextOne(0) == size_; }
    /// The index of the first 1 at or after `from`, or size() if there is none.
    std::size_t nextOne(std::size_t from) const;
    /// The lowest power whose bit is 1; there must be one.
    std::size_t lowestPower() const;
    /// The powers whose bit is 1, highest first, and no more than `limit` of them.
    std::vector<std::size_t> powers(std::size_t limit = SIZE_MAX) const;

    std::string digits() const;
    /// Upper-case hex, padded on the left to whole digits.
    std::string hex() const;
    /// Requires size() to be a multiple of 8.
    std::string bytes() const;
    /// Requires size() <= 64.
    std::uint64_t number() const { return size_ == 0 ? 0 : words_[0] >> (wordBits - size_); }

    bool operator==(const Bits&) const = default;
    /// Addition over GF(2): aligned at the right, as long as the longer operand.
    friend Bits operator^(const Bits& left, const Bits& right);

private:
    static constexpr std::size_t wordBits = 64;
    static std::uint64_t maskOf(std::size_t index) {
        return std::uint64_t{1} << (wordBits - 1 - index % wordBits);
    }

    // Index 0 is the top bit of the first word. Bits past size_ are zero, so words compare directly.
    std::vector<std::uint64_t> words_;
    std::size_t size_ = 0;
};

Bits concatenate(Bits head, const Bits& tail);

}  // namespace crclab
