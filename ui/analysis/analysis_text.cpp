#include "ui/analysis/analysis_text.h"

#include <QLocale>

#include <algorithm>
#include <cmath>
#include <numbers>

#include "core/notation/write.h"
#include "ui/language/tr.h"
#include "ui/text/names.h"

namespace crclab {
namespace {

using Holds = Guarantee::Holds;

QString scientific(double log10) {
    const double exponent = std::floor(log10 + 2e-4);
    return QLocale().toString(std::pow(10, log10 - exponent), 'f', 2) + "·10" + (exponent < 0 ? "⁻" : "") +
           qString(writeSuperscript(static_cast<std::size_t>(std::abs(exponent))));
}

Guarantee doubleErrors(const Analysis& analysis) {
    const Algebra& algebra = analysis.algebra;
    const QString claim = Tr::tr("Every double error is caught.");
    if (!algebra.corePeriod) {
        return {Holds::Yes, claim,
                Tr::tr("Two flips pass only a whole period apart, and the period is longer than the word.")};
    }
    const Integer& period = *algebra.corePeriod;
    if (!(period + algebra.shift < analysis.wordBits())) {
        return {Holds::Yes, claim,
                Tr::tr("Two flips pass only at a distance of %1 or its multiples, and no such pair fits in "
                       "this word.")
                    .arg(numberText(period))};
    }
    return {Holds::No,
            Tr::tr("Some double errors are missed."),
            Tr::tr("Two flips at a distance of %1 make a multiple of G(x), and they fit in this word.")
                .arg(numberText(period)),
            {period + algebra.shift, algebra.shift}};
}

Guarantee distanceGuarantee(const Analysis& analysis) {
    const Distance distance = analysis.distance();
    const int caught = howMany(distance.value - 1);
    if (distance.witness.empty()) {
        return {Holds::Partly, Tr::tr("The Hamming distance is at least %1.").arg(distance.value),
                Tr::tr("Every error of up to %n bit(s) is caught; heavier ones have not all been searched.",
                       nullptr, caught)};
    }
    return {
        Holds::Partly, Tr::tr("The Hamming distance is %1.").arg(distance.value),
        caught == 0
            ? Tr::tr("Even one flip can turn a codeword into another.")
            : Tr::tr(
                  "Every error of up to %n bit(s) is caught, and one more flip can make a multiple of G(x).",
                  nullptr, caught),
        distance.witness};
}

}  // namespace

QString numberText(const Integer& number) {
    const auto small = number.small();
    if (!small) {
        return "≈ " + scientific(number.log() / std::numbers::ln10);
    }
    // Grouped here, since Qt 6.4 leaves out the first separator of 4 294 967 295 in Polish and Spanish.
    QString digits = QString::number(*small);
    for (qsizetype place = digits.size() > 4 ? digits.size() - 3 : 0; place > 0; place -= 3) {
        digits.insert(place, QLocale().groupSeparator());
    }
    return digits;
}

QString realText(double value) {
    return value == 0 || (value >= 0.001 && value < 1000) ? QLocale().toString(value, 'g', 3)
                                                          : scientific(std::log10(value));
}

QString factorsText(const Algebra& algebra) {
    QString text;
    for (auto factor = algebra.factors.begin(); factor != algebra.factors.end();) {
        const auto count = std::ranges::count(algebra.factors, *factor);
        const QString terms = polynomialText(*factor, 9);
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

QStringList algebraSentences(const Analysis& analysis) {
    const Algebra& algebra = analysis.algebra;
    const auto primitive = algebra.isPrimitive();
    QStringList sentences;
    if (!algebra.isIrreducible()) {
        sentences.append(algebra.hasParityFactor() ? Tr::tr("It is reducible, and x + 1 is a factor.")
                                                   : Tr::tr("It is reducible, and x + 1 is not a factor."));
    } else if (!primitive) {
        sentences.append(
            Tr::tr("It is irreducible; whether it is primitive is not computed above degree 64."));
    } else {
        sentences.append(*primitive ? Tr::tr("It is irreducible and primitive.")
                                    : Tr::tr("It is irreducible but not primitive."));
    }
    if (algebra.shift > 0) {
        sentences.append(Tr::tr("Without a constant term it has no period, and guarantees only what %1 does.")
                             .arg(polynomialText(algebra.core, 6)));
    } else {
        sentences.append(
            algebra.corePeriod
                ? Tr::tr("Its period is %1.").arg(numberText(*algebra.corePeriod))
                : Tr::tr("Its period is more than %1.").arg(numberText(Algebra::periodSearchLimit)));
    }
    return sentences;
}

std::vector<Guarantee> guaranteesOf(const Analysis& analysis) {
    const Algebra& algebra = analysis.algebra;
    const Witness itself = generatorWitness(algebra);
    const int burst = howMany(algebra.core.size() - 1);
    const Guarantee single =
        burst > 0 ? Guarantee{Holds::Yes, Tr::tr("Every single error is caught."),
                              Tr::tr("G(x) has more than one term, so it divides no power of x.")}
                  : Guarantee{Holds::No, Tr::tr("Some single errors are missed."),
                              Tr::tr("G(x) is a single power of x, and divides every higher one."), itself};
    const Guarantee odd =
        algebra.hasParityFactor()
            ? Guarantee{Holds::Yes, Tr::tr("Every odd number of errors is caught."),
                        Tr::tr("x + 1 divides G(x), so each of its multiples has an even number of terms.")}
            : Guarantee{Holds::No, Tr::tr("Some odd numbers of errors are missed."),
                        Tr::tr("x + 1 does not divide G(x), which itself has an odd number of terms."),
                        itself};
    const Guarantee bursts =
        burst > 0
            ? Guarantee{Holds::Yes, Tr::tr("Every burst of up to %n bit(s) is caught.", nullptr, burst),
                        Tr::tr("No multiple of G(x) is that short; G(x) itself is one bit longer, and is "
                               "missed."),
                        itself}
            : Guarantee{Holds::No, Tr::tr("Bursts of every length can be missed."),
                        Tr::tr("G(x) is a single power of x, and divides every higher one."), itself};
    return {single, doubleErrors(analysis), odd, bursts, distanceGuarantee(analysis)};
}

}  // namespace crclab
