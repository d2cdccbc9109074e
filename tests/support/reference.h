#pragma once

#include <cstddef>
#include <ostream>
#include <random>
#include <string>

#include "core/algebra/bits.h"
#include "core/algebra/generator.h"

namespace crclab {

inline void PrintTo(const Bits& bits, std::ostream* out) {
    *out << bits.digits();
}

}  // namespace crclab

/// Schoolbook arithmetic on strings of '0' and '1'. It shares no code with the core, so tests can
/// take their expected values from it.
namespace crclab::reference {

inline void addAt(std::string& sum, std::size_t offset, const std::string& addend) {
    for (std::size_t index = 0; index < addend.size(); ++index) {
        sum[offset + index] = sum[offset + index] == addend[index] ? '0' : '1';
    }
}

inline std::string remainder(std::string dividend, const std::string& generator) {
    const std::size_t degree = generator.size() - 1;
    dividend.insert(0, degree, '0');
    for (std::size_t offset = 0; offset + degree < dividend.size(); ++offset) {
        if (dividend[offset] == '1') {
            addAt(dividend, offset, generator);
        }
    }
    return dividend.substr(dividend.size() - degree);
}

inline bool divides(const std::string& divisor, const std::string& word) {
    return remainder(word, divisor).find('1') == std::string::npos;
}

inline std::string checkBits(const std::string& message, const std::string& divisor) {
    return remainder(message + std::string(divisor.size() - 1, '0'), divisor);
}

inline std::string product(const std::string& left, const std::string& right) {
    std::string sum(left.size() + right.size() - 1, '0');
    for (std::size_t offset = 0; offset < left.size(); ++offset) {
        if (left[offset] == '1') {
            addAt(sum, offset, right);
        }
    }
    return sum;
}

/// Random numbers that are the same on every machine: std::mt19937, without any library distribution.
class Random {
public:
    explicit Random(unsigned seed) : engine_(seed) {}

    std::size_t between(std::size_t low, std::size_t high) { return low + engine_() % (high - low + 1); }

    std::string digits(std::size_t count) {
        std::string text(count, '0');
        for (char& digit : text) {
            digit = between(0, 1) == 1 ? '1' : '0';
        }
        return text;
    }

    std::string bytes(std::size_t count) {
        std::string all(count, '\0');
        for (char& byte : all) {
            byte = static_cast<char>(between(0, 255));
        }
        return all;
    }

    std::string generator(std::size_t degree) { return digits(degree).insert(0, 1, '1'); }

private:
    std::mt19937 engine_;
};

inline Bits bits(const std::string& digits) {
    return Bits::fromDigits(digits);
}

inline Generator generator(const std::string& digits) {
    return *Generator::fromBits(bits(digits));
}

inline constexpr const char* crc32 = "100000100110000010001110110110111";
inline constexpr const char* sixtyBits = "111010001100101011100110111010010001110100011110010100011010";
inline constexpr const char* sixtyBitsRemainder = "11001010000100100111111101101110";

}  // namespace crclab::reference
