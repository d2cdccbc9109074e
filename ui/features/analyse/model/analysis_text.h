#pragma once

#include <QString>

#include <vector>

#include "core/analyse/analysis.h"
#include "core/notation/bit_order.h"
#include "ui/model/text/number_text.h"

namespace crclab {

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

/// The guarantees for single, double, odd and burst errors, as far as they hold at any length.
std::vector<Guarantee> guaranteesOf(const Algebra& algebra);

/// Says how few check bits can correct one error, and why.
QString fewestCheckBitsText(std::size_t dataBits);
/// Says which generators of that degree correct one error.
QString correctingGeneratorsText();

/// Whether the generator is irreducible, its period, and whether it is primitive, each explained.
std::vector<Guarantee> propertiesOf(const Algebra& algebra, BitOrder order);

QString guaranteesTitle(std::size_t dataBits);

}  // namespace crclab
