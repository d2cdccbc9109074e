#pragma once

#include <QString>

#include <vector>

#include "core/analyse/analysis.h"
#include "core/notation/bit_order.h"

namespace crclab {

/// A number with the language's digit grouping, or in scientific notation if it is very large.
QString numberText(const Integer& number);
/// A value with three significant digits, in scientific notation if it is small or large.
QString realText(double value);
/// 10 with a superscript exponent, except that 1, 10 and 100 are written out.
QString powerOfTenText(int power);
/// A proportion: as a fraction if it is one over a power of two, otherwise as realText writes it.
QString shareText(double share);
QString factorsText(const Algebra& algebra, BitOrder order);
QString witnessText(const Witness& witness);

/// The sections of the guide's chapter on choosing a generator.
enum class GuideTopic { Distance = 1, Period, Primitive };

struct Guarantee {
    enum class Holds { Yes, No, Neither };

    Holds holds;
    QString claim;
    QString why;
    Witness witness{};                  ///< an error just beyond what is guaranteed, if one fits
    std::optional<GuideTopic> topic{};  ///< the guide's section on a term that the claim uses
};

/// The guarantees for single, double, odd and burst errors, and the Hamming distance.
std::vector<Guarantee> guaranteesOf(const Analysis& analysis);

/// Whether the generator is irreducible, its period, and whether it is primitive, each explained.
std::vector<Guarantee> propertiesOf(const Algebra& algebra, BitOrder order);

QString guaranteesTitle(std::size_t dataBits);

}  // namespace crclab
