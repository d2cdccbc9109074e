#include "core/algebra/integer.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <ranges>

namespace crclab {

Integer::Integer(std::uint64_t value)
    : digits_{static_cast<std::uint32_t>(value), static_cast<std::uint32_t>(value >> 32)} {
    trim();
}

void Integer::trim() {
    while (!digits_.empty() && digits_.back() == 0) {
        digits_.pop_back();
    }
    negative_ = negative_ && !digits_.empty();
}

std::optional<std::uint64_t> Integer::small() const {
    if (negative_ || digits_.size() > 2) {
        return std::nullopt;
    }
    return (digits_.size() > 1 ? std::uint64_t{digits_[1]} << 32 : 0) | (digits_.empty() ? 0 : digits_[0]);
}

double Integer::log() const {
    const std::size_t dropped = digits_.size() - std::min<std::size_t>(digits_.size(), 3);
    double top = 0;
    for (std::size_t digit = digits_.size(); digit-- > dropped;) {
        top = top * 0x1p32 + digits_[digit];
    }
    return std::log(top) + 32 * std::numbers::ln2 * static_cast<double>(dropped);
}

std::string Integer::decimal() const {
    std::string text;
    Integer rest = *this;
    do {
        text += static_cast<char>('0' + rest.divideBy(10));
    } while (!rest.isZero());
    text += negative_ ? "-" : "";
    std::ranges::reverse(text);
    return text;
}

Integer Integer::operator-() const {
    Integer opposite = *this;
    opposite.negative_ = !negative_ && !isZero();
    return opposite;
}

Integer operator+(const Integer& left, const Integer& right) {
    const bool smaller = left.digits_.size() != right.digits_.size()
                             ? left.digits_.size() < right.digits_.size()
                             : std::ranges::lexicographical_compare(std::views::reverse(left.digits_),
                                                                    std::views::reverse(right.digits_));
    Integer sum = smaller ? right : left;
    const Integer& other = smaller ? left : right;
    const std::int64_t sign = left.negative_ == right.negative_ ? 1 : -1;
    std::int64_t carry = 0;
    for (std::size_t digit = 0; digit < sum.digits_.size(); ++digit) {
        carry += sum.digits_[digit] + (digit < other.digits_.size() ? sign * other.digits_[digit] : 0);
        sum.digits_[digit] = static_cast<std::uint32_t>(carry);
        carry >>= 32;
    }
    if (carry > 0) {
        sum.digits_.push_back(1);
    }
    sum.trim();
    return sum;
}

Integer operator*(const Integer& left, const Integer& right) {
    Integer product;
    product.digits_.resize(left.digits_.size() + right.digits_.size());
    product.negative_ = left.negative_ != right.negative_;
    for (std::size_t one = 0; one < left.digits_.size(); ++one) {
        std::uint64_t carry = 0;
        for (std::size_t other = 0; other < right.digits_.size(); ++other) {
            carry += product.digits_[one + other] + std::uint64_t{left.digits_[one]} * right.digits_[other];
            product.digits_[one + other] = static_cast<std::uint32_t>(carry);
            carry >>= 32;
        }
        product.digits_[one + right.digits_.size()] = static_cast<std::uint32_t>(carry);
    }
    product.trim();
    return product;
}

std::uint32_t Integer::divideBy(std::uint32_t divisor) {
    std::uint64_t rest = 0;
    for (std::size_t digit = digits_.size(); digit-- > 0;) {
        rest = rest << 32 | digits_[digit];
        digits_[digit] = static_cast<std::uint32_t>(rest / divisor);
        rest %= divisor;
    }
    trim();
    return static_cast<std::uint32_t>(rest);
}

}  // namespace crclab
