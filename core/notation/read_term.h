#pragma once

#include <cstddef>
#include <optional>

#include "core/text/scanner.h"

namespace crclab {

struct Term {
    std::size_t power = 0;
    bool present = true;  ///< false after a coefficient of 0
};

/// Reads the terms of one polynomial, such as "1·x^4", and checks that all use the same variable.
class TermReader {
public:
    TermReader(Scanner& scanner, std::size_t maxPower) : scanner_(scanner), maxPower_(maxPower) {}

    Result<Term> read();
    /// Returns 1 if no exponent is written, and maxPower + 1 for any exponent above maxPower.
    Result<std::size_t> readExponent();
    bool takeProductSign();

private:
    static constexpr Text decimalDigits = U"0123456789";

    bool takeSpaced(Text word);
    std::optional<std::size_t> takeNumber(Text digits);
    std::optional<Text> takeOpening();
    bool seesDetachedExponent() const;

    Scanner& scanner_;
    std::size_t maxPower_;
    char32_t variable_ = 0;
};

}  // namespace crclab
