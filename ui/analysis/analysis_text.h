#pragma once

#include <QString>

#include <vector>

#include "core/analysis/analysis.h"

namespace crclab {

/// With the language's separators; in powers of ten when it is very long.
QString numberText(const Integer& number);
/// Three digits, in powers of ten when it is small or large.
QString realText(double value);
QString factorsText(const Algebra& algebra);
QString witnessText(const Witness& witness);

/// Irreducible or primitive, the factor x + 1, and the period: a sentence each.
QStringList algebraSentences(const Analysis& analysis);

struct Guarantee {
    enum class Holds { Yes, No, Partly };

    Holds holds;
    QString claim;
    QString why;
    Witness witness{};  ///< an error just beyond what is guaranteed, if one fits
};

/// Single, double, odd and burst errors, and the Hamming distance.
std::vector<Guarantee> guaranteesOf(const Analysis& analysis);

}  // namespace crclab
