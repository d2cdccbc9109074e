#include "core/notation/write.h"
#include "ui/features/practice/model/exercise_wording.h"
#include "ui/features/practice/model/practice_tr.h"
#include "ui/model/text/names.h"

namespace crclab {
namespace {

QString patternOfDivider(const Generator& generator, BitOrder order) {
    return patternText(buildSerialCircuit(generator, SerialForm::Divider), order);
}

class TapsWording : public ExerciseWording {
public:
    QString name() const override { return PracticeTr::tr("Read the circuit"); }
    Chapter chapter() const override { return Chapter::Circuit; }
    QString task(BitOrder /*order*/) const override {
        return PracticeTr::tr("Which generator does this circuit divide by?");
    }

    QStringList givens(const Exercise& exercise, const QString& /*word*/, BitOrder order) const override {
        //: %1 is a circuit as letters, such as RRXRX; keep R and X
        return {(isLowFirst(order)
                     ? PracticeTr::tr("From input to output: %1 (R: flip-flop, X: gate)")
                     : /*: %1 is a circuit as letters, such as RRXRX; keep R and X */ PracticeTr::tr(
                           "From output to input: %1 (R: flip-flop, X: gate)"))
                    .arg(patternOfDivider(exercise.generator, order))};
    }

    QString typingRule(BitOrder order) const override {
        return isLowFirst(order) ? PracticeTr::tr("Type the generator’s bits, lowest power first.")
                                 : PracticeTr::tr("Type the generator’s bits, highest power first.");
    }

    QString solution(const Exercise& exercise, BitOrder order) const override {
        //: %1 is the generator as a polynomial, %2 as bits
        return PracticeTr::tr(
                   "The number of flip-flops is the highest power, and each gate is a term: %1, or %2.")
            .arg(noBreakPolynomial(exercise.answer(), order), digitsText(exercise.answer(), order));
    }

    QString consequence(const Exercise& exercise, const Bits& given, BitOrder order) const override {
        const auto other = Generator::fromBits(given.trimmed());
        if (!other || other->degree() != exercise.degree()) {
            return PracticeTr::tr("The circuit has %n flip-flop(s), so that is the generator’s degree.",
                                  nullptr, pluralCount(exercise.degree()));
        }
        if (!activeLanguage().usesShorthand()) {
            const std::size_t power =
                exercise.degree() - commonPrefixLength(other->bits(), exercise.answer());
            //: %1 is a term such as x², %2 a flip-flop's name such as r₂
            return (other->hasTerm(power)
                        ? PracticeTr::tr(
                              "Your generator has the term %1, but no gate feeds the flip-flop %2.")
                        : /*: %1 is a term such as x², %2 a flip-flop's name such as r₂ */ PracticeTr::tr(
                              "Your generator lacks the term %1, but a gate feeds the flip-flop %2."))
                .arg(qString(writeTerm(power)), u'r' + qString(writeSubscript(power)));
        }
        //: %1 is a polynomial; %2 and %3 are circuits as letters, such as RRXRX
        return PracticeTr::tr("%1 would need the circuit %2, but this one is %3.")
            .arg(noBreakPolynomial(other->bits(), order), patternOfDivider(*other, order),
                 patternOfDivider(exercise.generator, order));
    }

    QStringList hints(const Exercise& /*exercise*/, BitOrder /*order*/) const override {
        return {PracticeTr::tr("Count the flip-flops: that is the highest power."),
                PracticeTr::tr("Each gate is a term, whose power is that of the flip-flop that it feeds.")};
    }
};

}  // namespace

const ExerciseWording& tapsWording() {
    static const TapsWording wording;
    return wording;
}

}  // namespace crclab
