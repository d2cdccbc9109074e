#include "ui/model/text/number_text.h"

#include <cmath>
#include <numbers>

#include "core/notation/write.h"
#include "ui/model/language/language.h"
#include "ui/model/language/tr.h"
#include "ui/model/text/names.h"

namespace crclab {
namespace {

QString scientific(double log10) {
    const double exponent = std::floor(log10 + 2e-4);
    return activeLocale().toString(std::pow(10, log10 - exponent), 'f', 2) + "·10" +
           (exponent < 0 ? "⁻" : "") +
           qString(writeSuperscript(static_cast<std::size_t>(std::abs(exponent))));
}

}  // namespace

QString numberText(const Integer& number) {
    const auto small = number.small();
    return small ? groupedNumber(*small) : "≈ " + scientific(number.log() / std::numbers::ln10);
}

QString realText(double value) {
    return value == 0 || (value >= 0.001 && value < 1000) ? activeLocale().toString(value, 'g', 3)
                                                          : scientific(std::log10(value));
}

QString powerOfTenText(int power) {
    if (power >= 0 && power <= 2) {
        return QString(power, u'0').prepend(u'1');
    }
    return (power < 0 ? "10⁻" : "10") + qString(writeSuperscript(static_cast<std::size_t>(std::abs(power))));
}

QString shareText(double share) {
    constexpr int maxPlainExponent = 12;
    const int halvings = -std::ilogb(share);
    if (halvings <= 0 || std::ldexp(share, halvings) != 1) {
        return realText(share);
    }
    return halvings <= maxPlainExponent
               ? QStringLiteral("1/%1").arg(1 << halvings)
               : "1/2" + qString(writeSuperscript(static_cast<std::size_t>(halvings)));
}

}  // namespace crclab
