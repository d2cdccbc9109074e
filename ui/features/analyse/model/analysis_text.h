#pragma once

#include <QString>

#include <vector>

#include "core/analyse/analysis.h"

namespace crclab {

/// With the language's separators; in powers of ten when it is very long.
QString numberText(const Integer& number);
/// Three digits, in powers of ten when it is small or large.
QString realText(double value);
/// 1, 10 and 100 are written out.
QString powerOfTenText(int power);
/// As a fraction where it is one over a power of two.
QString shareText(double share);
QString factorsText(const Algebra& algebra, BitOrder order);
QString witnessText(const Witness& witness);

/// The sections of the guide's chapter on choosing a generator.
enum class Topic { Distance = 1, Period, Primitive };

struct Guarantee {
    enum class Holds { Yes, No, Neither };

    Holds holds;
    QString claim;
    QString why;
    Witness witness{};             ///< an error just beyond what is guaranteed, if one fits
    std::optional<Topic> topic{};  ///< of a term that it uses
};

/// Single, double, odd and burst errors, and the Hamming distance.
std::vector<Guarantee> guaranteesOf(const Analysis& analysis);

/// Irreducible, the period and primitive, each explained with this generator.
std::vector<Guarantee> propertiesOf(const Algebra& algebra, BitOrder order);

QString guaranteesTitle(std::size_t dataBits);

}  // namespace crclab
