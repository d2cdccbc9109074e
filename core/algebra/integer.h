#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace crclab {

/// A whole number of any size, with the few operations that periods and counts of errors need.
class Integer {
public:
    Integer() = default;
    Integer(std::uint64_t value);

    bool isZero() const { return digits_.empty(); }
    /// The value as 64 bits; nothing if it is negative or too large.
    std::optional<std::uint64_t> small() const;
    /// The natural logarithm of the magnitude, which must not be zero.
    double log() const;
    std::string decimal() const;

    Integer operator-() const;
    friend Integer operator+(const Integer& left, const Integer& right);
    friend Integer operator-(const Integer& left, const Integer& right) { return left + -right; }
    friend Integer operator*(const Integer& left, const Integer& right);
    /// Divides the magnitude in place, and returns the remainder.
    std::uint32_t divideBy(std::uint32_t divisor);

    bool operator==(const Integer&) const = default;
    friend bool operator<(const Integer& left, const Integer& right) { return (left - right).negative_; }

private:
    void trim();

    std::vector<std::uint32_t> digits_;  // least significant first, with no leading zeros
    bool negative_ = false;
};

}  // namespace crclab
