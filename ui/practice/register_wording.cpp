#include "ui/language/tr.h"
#include "ui/practice/exercise_wording.h"
#include "ui/practice/practice_text.h"
#include "ui/text/names.h"

namespace crclab {

namespace {

class RegisterWording : public ExerciseWording {
public:
    QString name() const override { return Tr::tr("Predict the register"); }
    Chapter chapter() const override { return Chapter::Circuit; }

    QString task() const override {
        return Tr::tr("What does the divider’s register hold after the next clock?");
    }

    QStringList givens(const Exercise& exercise, const QString& /*word*/) const override {
        const Bits window = exercise.nextRow().window;
        return {Tr::tr("Register: %1").arg(digitsText(window.slice(0, exercise.degree()))),
                Tr::tr("Next input bit: %1").arg(digitsText(window.lowest(1)))};
    }

    QString typingRule() const override {
        return Tr::tr("Type the register’s bits, highest power first. It shifts towards the highest power.");
    }

    QString solution(const Exercise& exercise) const override {
        return exercise.nextRow().quotientBit
                   ? Tr::tr("A 1 leaves, so the gates flip the bits that pass them: the register becomes %1.")
                         .arg(digitsText(exercise.answer()))
                   : Tr::tr("A 0 leaves, so the bits only shift: the register becomes %1.")
                         .arg(digitsText(exercise.answer()));
    }

    QStringList hints(const Exercise& exercise) const override {
        return {Tr::tr("Every bit moves one place left, and the bit that leaves is the feedback."),
                exercise.nextRow().quotientBit ? adviceOn(HandSlip::IgnoredFeedback, exercise)
                                               : Tr::tr("The feedback is 0, so the gates change nothing.")};
    }
};

}  // namespace

const ExerciseWording& registerWording() {
    static const RegisterWording wording;
    return wording;
}

}  // namespace crclab
