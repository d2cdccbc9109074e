#include "ui/features/analyse/model/analysis_text.h"

#include <algorithm>

#include "core/analyse/best.h"
#include "core/correct/syndrome_table.h"
#include "core/notation/write.h"
#include "ui/features/analyse/model/analyse_tr.h"
#include "ui/model/text/names.h"

namespace crclab {
namespace {

using Holds = Guarantee::Holds;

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

Guarantee doubleErrorsAtAnyLength(const Algebra& algebra) {
    if (algebra.core.weight() < 3) {
        return {Holds::No, AnalyseTr::tr("Some double errors are missed."),
                AnalyseTr::tr("G(x) has at most two terms, so it divides a double error in any word.")};
    }
    const Integer longest =
        algebra.corePeriod.value_or(Algebra::periodSearchLimit) - (algebra.core.size() - 1);
    //: %1 is a number of bits
    return {Holds::Yes,
            AnalyseTr::tr("Every double error is caught up to a data length of %1.").arg(numberText(longest)),
            AnalyseTr::tr("Two flips are missed only if they are a whole number of periods apart.")};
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
    const std::size_t corrected = correctableFlips(distance.value);
    const QString correction = corrected == 0
                                   ? QString()
                                   : AnalyseTr::tr("A decoder can instead correct up to %n bit(s).", nullptr,
                                                   pluralCount(corrected));
    return {Holds::Neither, AnalyseTr::tr("The Hamming distance is %1.").arg(distance.value),
            paragraphOf(
                {caught == 0
                     ? AnalyseTr::tr("Even one flip can turn a codeword into another.")
                     : AnalyseTr::tr("That is the fewest flips that turn one codeword into another, so every "
                                     "error of up to %n bit(s) is caught.",
                                     nullptr, caught),
                 correction}),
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

std::vector<Guarantee> guaranteesOf(const Algebra& algebra) {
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
    return {single, doubleErrorsAtAnyLength(algebra), odd, bursts};
}

std::vector<Guarantee> guaranteesOf(const Analysis& analysis) {
    std::vector<Guarantee> all = guaranteesOf(analysis.algebra);
    all[1] = doubleErrors(analysis);
    all.push_back(distanceGuarantee(analysis));
    return all;
}

QString fewestCheckBitsText(std::size_t dataBits) {
    const std::size_t degree = leastDegreeToCorrect(dataBits);
    return paragraphOf(
        {AnalyseTr::tr("To correct one error at this length takes at least %n check bit(s).", nullptr,
                       pluralCount(degree)),
         //: %1 is a formula, such as 16 + 5 ≤ 2⁵ − 1
         AnalyseTr::tr("Each bit of the word needs a syndrome of its own that is not zero: %1.")
             .arg(QStringLiteral("%1 + %2 ≤ 2%3 − 1")
                      .arg(dataBits)
                      .arg(degree)
                      .arg(qString(writeSuperscript(degree))))});
}

QString correctingGeneratorsText() {
    return AnalyseTr::tr(
        "A generator of that degree does it if its period is at least the word’s length, as that of any "
        "primitive one is.");
}

QString guaranteesTitle(std::size_t dataBits) {
    return AnalyseTr::tr("What is caught and missed in a message of %n bit(s)", nullptr,
                         pluralCount(dataBits));
}

}  // namespace crclab
