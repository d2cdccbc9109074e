#include "core/circuit/serial_circuit.h"
#include "ui/features/practice/model/exercise_wording.h"
#include "ui/features/practice/model/practice_text.h"
#include "ui/features/practice/model/practice_tr.h"
#include "ui/model/language/language.h"
#include "ui/model/text/names.h"

namespace crclab {

namespace {

class CircuitWording : public ExerciseWording {
public:
    QString name() const override { return PracticeTr::tr("Build the circuit"); }
    Chapter chapter() const override { return Chapter::Circuit; }

    QString task(BitOrder /*order*/) const override {
        return PracticeTr::tr("Where does the divider circuit need XOR gates?");
    }

    QString typingRule(BitOrder order) const override {
        return isLowFirst(order)
                   ? PracticeTr::tr(
                         "Type one bit for each flip-flop, lowest power first: 1 if a gate feeds "
                         "it, and 0 if not.")
                   : PracticeTr::tr(
                         "Type one bit for each flip-flop, highest power first: 1 if a gate feeds "
                         "it, and 0 if not.");
    }

    QString solution(const Exercise& exercise, BitOrder order) const override {
        if (!activeLanguage().usesShorthand()) {
            //: %1 is a polynomial
            return PracticeTr::tr("Each term below the highest has a gate: %1.")
                .arg(noBreakPolynomial(exercise.answer(), order));
        }
        return PracticeTr::
            tr("Each term below the highest has a gate, which makes the circuit %1 (R: flip-flop, X: gate).")
                .arg(patternText(buildSerialCircuit(exercise.generator, SerialForm::Divider), order));
    }

    QString consequence(const Exercise& exercise, const Bits& given, BitOrder order) const override {
        if (const auto remark = lengthRemark(exercise, given)) {
            return *remark;
        }
        const Bits divisor = concatenate(Bits::fromDigits("1"), given.lowest(exercise.degree()));
        //: %1 and %2 are polynomials
        return PracticeTr::tr("Your circuit divides by %1, not by %2.")
            .arg(noBreakPolynomial(divisor, order), noBreakPolynomial(exercise.generator.bits(), order));
    }

    QStringList hints(const Exercise& /*exercise*/, BitOrder /*order*/) const override {
        return {
            PracticeTr::tr("Each term of the generator, except the highest, needs one gate."),
            PracticeTr::tr("Each place now shows its term. Put a gate where the generator has that term.")};
    }
};

}  // namespace

const ExerciseWording& circuitWording() {
    static const CircuitWording wording;
    return wording;
}

}  // namespace crclab
