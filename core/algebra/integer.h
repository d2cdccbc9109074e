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
    /// Nothing when it is negative or needs more than 64 bits.
    std::optional<std::uint64_t> small() const;
    /// Of its magnitude, which is not zero.
    double log() const;
    std::string decimal() const;

    Integer operator-() const;
    friend Integer operator+(const Integer& left, const Integer& right);
    friend Integer operator-(const Integer& left, const Integer& right) { return left + -right; }
    friend Integer operator*(const Integer& left, const Integer& right);
    /// Divides the magnitude, and returns its remainder.
    std::uint32_t divideBy(std::uint32_t divisor);

    bool operator==(const Integer&) const = default;
    friend bool operator<(const Integer& left, const Integer& right) { return (left - right).negative_; }

private:
    void trim();

    std::vector<std::uint32_t> digits_;  // lowest first, with no zeros on top
    bool negative_ = false;
};

}  // namespace crclab
