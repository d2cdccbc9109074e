#include "ui/features/practice/model/exercise_wording.h"
#include "ui/features/practice/model/practice_text.h"
#include "ui/model/language/tr.h"
#include "ui/model/text/names.h"

namespace crclab {
namespace {

QString patternOfDivider(const Generator& generator, BitOrder order) {
    return patternText(buildSerialCircuit(generator, SerialForm::Divider), order);
}

class TapsWording : public ExerciseWording {
public:
    QString name() const override { return Tr::tr("Read the circuit"); }
    Chapter chapter() const override { return Chapter::Circuit; }
    QString task(BitOrder /*order*/) const override {
        return Tr::tr("Which generator does this circuit divide by?");
    }

    QStringList givens(const Exercise& exercise, const QString& /*word*/, BitOrder order) const override {
        return {(isLowFirst(order) ? Tr::tr("From input to output: %1 (R: flip-flop, X: gate)")
                                   : Tr::tr("From output to input: %1 (R: flip-flop, X: gate)"))
                    .arg(patternOfDivider(exercise.generator, order))};
    }

    QString typingRule(BitOrder order) const override {
        return isLowFirst(order) ? Tr::tr("Type the generator’s bits, lowest power first.")
                                 : Tr::tr("Type the generator’s bits, highest power first.");
    }

    QString solution(const Exercise& exercise, BitOrder order) const override {
        return Tr::tr("The number of flip-flops is the highest power, and each gate is a term: %1, or %2.")
            .arg(noBreakPolynomial(exercise.answer(), order), digitsText(exercise.answer(), order));
    }

    QString consequence(const Exercise& exercise, const Bits& given, BitOrder order) const override {
        const auto other = Generator::fromBits(given.trimmed());
        if (!other || other->degree() != exercise.degree()) {
            return Tr::tr("The circuit has %n flip-flop(s), so that is the generator’s degree.", nullptr,
                          pluralCount(exercise.degree()));
        }
        return Tr::tr("%1 would need the circuit %2, but this one is %3.")
            .arg(noBreakPolynomial(other->bits(), order), patternOfDivider(*other, order),
                 patternOfDivider(exercise.generator, order));
    }

    QStringList hints(const Exercise& /*exercise*/, BitOrder /*order*/) const override {
        return {Tr::tr("Count the flip-flops: that is the highest power."),
                Tr::tr("Each gate is a term, whose power is that of the flip-flop that it feeds.")};
    }
};

}  // namespace

const ExerciseWording& tapsWording() {
    static const TapsWording wording;
    return wording;
}

}  // namespace crclab
