#include "ui/features/analyse/model/analysis_text.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "core/notation/write.h"
#include "ui/features/analyse/model/analyse_tr.h"
#include "ui/model/language/language.h"
#include "ui/model/text/names.h"

namespace crclab {
namespace {

using Holds = Guarantee::Holds;

QString scientific(double log10) {
    const double exponent = std::floor(log10 + 2e-4);
    return activeLocale().toString(std::pow(10, log10 - exponent), 'f', 2) + "·10" +
           (exponent < 0 ? "⁻" : "") +
           qString(writeSuperscript(static_cast<std::size_t>(std::abs(exponent))));
}

Guarantee doubleErrors(const Analysis& analysis) {
    const Algebra& algebra = analysis.algebra;
    const QString claim = AnalyseTr::tr("Every double error is caught.");
    if (!algebra.corePeriod) {
        return {Holds::Yes, claim,
                AnalyseTr::tr("Two flips are missed only if they are a whole number of periods apart, and "
                              "the period is longer than the word.")};
    }
    const Integer& period = *algebra.corePeriod;
    if (!(period + algebra.shift < analysis.wordBits())) {
        const auto small = period.small();
        const Integer longest = small ? Integer(*small - (algebra.core.size() - 1)) : period;
        return {Holds::Yes, claim,
                //: %1 is the generator's period, %2 a length; both in bits
                AnalyseTr::tr("Two flips are missed only if they are a whole number of periods (%1) apart, "
                              "which needs a data length above %2.")
                    .arg(numberText(period), numberText(longest))};
    }
    return {
        Holds::No,
        AnalyseTr::tr("Some double errors are missed."),
        AnalyseTr::tr(
            "Two flips that are one period (%1) apart make a multiple of G(x), and they fit in this word.")
            .arg(numberText(period)),
        {period + algebra.shift, algebra.shift}};
}

Guarantee distanceGuarantee(const Analysis& analysis) {
    const Distance distance = analysis.distance();
    const int caught = pluralCount(distance.value - 1);
    if (distance.witness.empty()) {
        return {
            Holds::Neither,
            AnalyseTr::tr("The Hamming distance is at least %1.").arg(distance.value),
            AnalyseTr::tr("That is the fewest flips that can go unnoticed. Every error of up to %n bit(s) is "
                          "caught; heavier ones have not all been searched.",
                          nullptr, caught),
            {},
            GuideTopic::Distance};
    }
    return {Holds::Neither, AnalyseTr::tr("The Hamming distance is %1.").arg(distance.value),
            caught == 0
                ? AnalyseTr::tr("Even one flip can turn a codeword into another.")
                : AnalyseTr::tr("That is the fewest flips that turn one codeword into another, so every "
                                "error of up to %n bit(s) is caught.",
                                nullptr, caught),
            distance.witness, GuideTopic::Distance};
}

Guarantee property(const QString& claim, const QString& why, GuideTopic topic) {
    return {Holds::Neither, claim, why, {}, topic};
}

Guarantee irreducibility(const Algebra& algebra, BitOrder order) {
    constexpr std::size_t maxTerms = 6;
    if (algebra.isIrreducible()) {
        //: "It" is the generator polynomial
        return property(AnalyseTr::tr("It is irreducible."),
                        //: "it" is the generator polynomial
                        AnalyseTr::tr("Like a prime number, it is not a product of smaller factors."),
                        GuideTopic::Primitive);
    }
    return property(
        //: "It" is the generator polynomial
        AnalyseTr::tr("It is reducible."),
        //: "It" is the generator polynomial; %1 is one of its factors
        AnalyseTr::tr("It is a product of smaller factors, such as %1; an irreducible polynomial has none.")
            .arg(polynomialText(algebra.factors.front(), order, maxTerms)),
        GuideTopic::Primitive);
}

Guarantee periodicity(const Algebra& algebra, BitOrder order) {
    constexpr std::size_t maxTerms = 6;
    if (algebra.shift > 0) {
        return property(
            //: "It" is the generator polynomial
            AnalyseTr::tr("It has no period."),
            //: "it" is the generator; %1 is the generator without its factors x
            AnalyseTr::tr("Without a constant term it divides no xⁿ + 1, and guarantees only what %1 does.")
                .arg(polynomialText(algebra.core, order, maxTerms)),
            GuideTopic::Period);
    }
    if (!algebra.corePeriod) {
        return property(
            //: "Its" is the generator polynomial's
            AnalyseTr::tr("Its period is more than %1.").arg(numberText(Algebra::periodSearchLimit)),
            //: "it" is the generator polynomial
            AnalyseTr::tr(
                "The period is the smallest n for which it divides xⁿ + 1. The search stops there."),
            GuideTopic::Period);
    }
    const QString period = numberText(*algebra.corePeriod);
    return property(
        //: "Its" is the generator polynomial's
        AnalyseTr::tr("Its period is %1.").arg(period),
        //: "It" is the generator polynomial; %1 is its period
        AnalyseTr::tr("It divides xⁿ + 1 first at n = %1, so two flips that far apart are missed.")
            .arg(period),
        GuideTopic::Period);
}

Guarantee primitivity(const Algebra& algebra) {
    const std::size_t degree = algebra.shift + algebra.core.size() - 1;
    const QString longest = u'2' + qString(writeSuperscript(degree)) + " − 1";
    const std::optional<bool> primitive = algebra.isIrreducible() ? algebra.isPrimitive() : false;
    if (primitive.value_or(false)) {
        return property(
            //: "It" is the generator polynomial
            AnalyseTr::tr("It is primitive."),
            //: "Its" is the generator polynomial's; %1 is such as 2⁸ − 1
            AnalyseTr::tr("Its period is %1, the longest that degree %2 allows.").arg(longest).arg(degree),
            GuideTopic::Primitive);
    }
    //: "It" is the generator polynomial
    return property(primitive ? AnalyseTr::tr("It is not primitive.")
                              : /*: "it" is the generator polynomial */ AnalyseTr::tr(
                                    "Whether it is primitive is not computed above degree 64."),
                    AnalyseTr::tr("A primitive polynomial of degree %2 has the longest possible period, %1.")
                        .arg(longest)
                        .arg(degree),
                    GuideTopic::Primitive);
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

QString factorsText(const Algebra& algebra, BitOrder order) {
    QString text;
    for (auto factor = algebra.factors.begin(); factor != algebra.factors.end();) {
        const auto count = std::ranges::count(algebra.factors, *factor);
        const QString terms = polynomialText(*factor, order, 9);
        text += factor->weight() == 1 || algebra.isIrreducible() ? terms : u'(' + terms + u')';
        text += count > 1 ? qString(writeSuperscript(static_cast<std::size_t>(count))) : QString();
        factor += count;
    }
    return text;
}

QString witnessText(const Witness& witness) {
    QStringList terms;
    for (const Integer& power : witness) {
        terms.append(power.isZero() ? QStringLiteral("1") : "x^" + qString(power.decimal()));
    }
    return terms.join(" + ");
}

std::vector<Guarantee> propertiesOf(const Algebra& algebra, BitOrder order) {
    return {irreducibility(algebra, order), periodicity(algebra, order), primitivity(algebra)};
}

std::vector<Guarantee> guaranteesOf(const Analysis& analysis) {
    const Algebra& algebra = analysis.algebra;
    const Witness itself = generatorWitness(algebra);
    const int burst = pluralCount(algebra.core.size() - 1);
    const Guarantee single =
        burst > 0
            ? Guarantee{Holds::Yes, AnalyseTr::tr("Every single error is caught."),
                        AnalyseTr::tr("G(x) has more than one term, so it divides no power of x.")}
            : Guarantee{Holds::No, AnalyseTr::tr("Some single errors are missed."),
                        AnalyseTr::tr("G(x) is a single power of x, and divides every higher one."), itself};
    const Guarantee odd =
        algebra.hasParityFactor()
            ? Guarantee{Holds::Yes, AnalyseTr::tr("Every odd number of errors is caught."),
                        AnalyseTr::tr(
                            "x + 1 divides G(x), so each of its multiples has an even number of terms.")}
            : Guarantee{Holds::No, AnalyseTr::tr("Some odd numbers of errors are missed."),
                        AnalyseTr::tr("x + 1 does not divide G(x), which itself has an odd number of terms."),
                        itself};
    const Guarantee bursts =
        burst > 0
            ? Guarantee{Holds::Yes,
                        AnalyseTr::tr("Every burst of up to %n bit(s) is caught.", nullptr, burst),
                        AnalyseTr::tr(
                            "No multiple of G(x) is that short; G(x) itself is one bit longer, and is "
                            "missed."),
                        itself}
            : Guarantee{Holds::No, AnalyseTr::tr("Bursts of every length can be missed."),
                        AnalyseTr::tr("G(x) is a single power of x, and divides every higher one."), itself};
    return {single, doubleErrors(analysis), odd, bursts, distanceGuarantee(analysis)};
}

QString guaranteesTitle(std::size_t dataBits) {
    return AnalyseTr::tr("What is caught and missed in a message of %n bit(s)", nullptr,
                         pluralCount(dataBits));
}

}  // namespace crclab
