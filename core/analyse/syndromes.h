#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <random>
#include <span>
#include <vector>

#include "core/algebra/bits.h"

/// Helpers shared by the searches for low-weight multiples of a polynomial.
namespace crclab {

/// The number of ways to take `taken` of `count` things, for estimates of work.
inline double binomial(std::size_t count, std::size_t taken) {
    double ways = 1;
    for (std::size_t step = 0; step < taken; ++step) {
        ways *= (static_cast<double>(count) - static_cast<double>(step)) / static_cast<double>(step + 1);
    }
    return ways;
}

/// 64-bit keys: x^i mod H under a fixed random linear map. The XOR of keys is the key of the sum, whatever
/// the degree, and the top bits serve as a hash. Keys can collide, so a match must be verified.
class SyndromeKeys {
public:
    explicit SyndromeKeys(const Bits& core) : terms_(core.powers()) {
        std::mt19937_64 random(terms_.front());
        while (keys_.size() < terms_.front()) {
            keys_.push_back(random());
        }
    }

    /// The keys of x^0 to x^(count-1).
    std::span<const std::uint64_t> first(std::size_t count) {
        while (keys_.size() < count) {
            std::uint64_t key = 0;
            for (const std::size_t term : std::span(terms_).subspan(1)) {
                key ^= keys_[keys_.size() - terms_.front() + term];
            }
            keys_.push_back(key);
        }
        return std::span(keys_).first(count);
    }

private:
    std::vector<std::size_t> terms_;
    std::vector<std::uint64_t> keys_;
};

/// A Bloom filter that rejects most absent keys, and is small enough to stay in the cache.
class KeyFilter {
public:
    explicit KeyFilter(std::size_t capacity)
        : shift_(64 - std::clamp(static_cast<int>(std::bit_width(capacity)) + 4, 14, 27)),
          words_(std::size_t{1} << (58 - shift_)) {}

    void add(std::uint64_t key) { words_[static_cast<std::size_t>(key >> shift_ >> 6)] |= maskOf(key); }
    bool mayContain(std::uint64_t key) const {
        return (~words_[static_cast<std::size_t>(key >> shift_ >> 6)] & maskOf(key)) == 0;
    }

private:
    static std::uint64_t maskOf(std::uint64_t key) {
        return std::uint64_t{1} << (key & 63) | std::uint64_t{1} << (key >> 32 & 63);
    }

    int shift_;
    std::vector<std::uint64_t> words_;
};

/// Calls `visit(sum)` with `sum` XOR the keys of each choice of `count` powers from 1 to `end` - 1, until it
/// returns true. The powers of that choice are then added to `chosen`. `stop` is polled to cancel.
template <typename Visit, typename Stop>
bool findSubset(std::span<const std::uint64_t> keys, std::size_t count, std::size_t end, std::uint64_t sum,
                std::vector<std::size_t>& chosen, const Visit& visit, const Stop& stop) {
    if (count == 0) {
        return visit(sum);
    }
    if (count == 1) {
        for (std::size_t power = 1; power < end; ++power) {
            if (visit(sum ^ keys[power])) {
                chosen.push_back(power);
                return true;
            }
        }
        return false;
    }
    for (std::size_t power = count; power < end; ++power) {
        if (findSubset(keys, count - 1, power, sum ^ keys[power], chosen, visit, stop)) {
            chosen.push_back(power);
            return true;
        }
        if ((count > 3 || (count == 3 && power > 64)) && stop()) {
            break;
        }
    }
    return false;
}

/// Bit i of word w is x^(64w + i).
using LongWord = std::array<std::uint64_t, 3>;

inline LongWord shiftedWord(const Bits& poly, std::size_t shift) {
    LongWord word{};
    for (const std::size_t power : poly.powers()) {
        word[(power + shift) / 64] |= std::uint64_t{1} << ((power + shift) % 64);
    }
    return word;
}

template <std::size_t Words, typename Visit>
void forEachSum(LongWord word, const std::vector<LongWord>& addends, const Visit& visit) {
    for (std::uint64_t step = 1;; ++step) {
        int weight = 0;
        for (std::size_t part = 0; part < Words; ++part) {
            weight += std::popcount(word[part]);
        }
        visit(static_cast<std::size_t>(weight), word);
        const auto next = static_cast<std::size_t>(std::countr_zero(step));  // a Gray code
        if (next == addends.size()) {
            return;
        }
        for (std::size_t part = 0; part < Words; ++part) {
            word[part] ^= addends[next][part];
        }
    }
}

/// Calls `visit(weight, word)` for each of the 2^count sums of `start` and the shifts of `poly` by
/// `firstShift` to `firstShift + count - 1`.
template <typename Visit>
void forEachMultiple(const LongWord& start, const Bits& poly, std::size_t firstShift, std::size_t count,
                     const Visit& visit) {
    std::vector<LongWord> addends;
    addends.reserve(count);
    for (std::size_t shift = firstShift; shift < firstShift + count; ++shift) {
        addends.push_back(shiftedWord(poly, shift));
    }
    poly.size() + firstShift + count <= 64 ? forEachSum<1>(start, addends, visit)
                                           : forEachSum<3>(start, addends, visit);
}

}  // namespace crclab
