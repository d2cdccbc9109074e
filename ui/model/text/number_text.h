#pragma once

#include <QString>

#include "core/algebra/integer.h"

namespace crclab {

/// A number with the language's digit grouping, or in scientific notation if it is very large.
QString numberText(const Integer& number);
/// A value with three significant digits, in scientific notation if it is small or large.
QString realText(double value);
/// 10 with a superscript exponent, except that 1, 10 and 100 are written out.
QString powerOfTenText(int power);
/// A proportion: as a fraction if it is one over a power of two, otherwise as realText writes it.
QString shareText(double share);

}  // namespace crclab
