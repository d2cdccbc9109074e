#include "core/notation/write.h"
#include "ui/features/practice/model/exercise_wording.h"
#include "ui/features/practice/model/practice_text.h"
#include "ui/features/practice/model/practice_tr.h"
#include "ui/model/text/names.h"

namespace crclab {

namespace {

class RegisterWording : public ExerciseWording {
public:
    QString name() const override { return PracticeTr::tr("Predict the register"); }
    Chapter chapter() const override { return Chapter::Circuit; }

    QString task(BitOrder /*order*/) const override {
        return PracticeTr::tr("What does the divider’s register hold after the next clock?");
    }

    QStringList givens(const Exercise& exercise, const QString& /*word*/, BitOrder order) const override {
        const Bits window = exercise.nextRow().window;
        return {PracticeTr::tr("Register: %1").arg(digitsText(window.slice(0, exercise.degree()), order)),
                PracticeTr::tr("Next input bit: %1").arg(digitsText(window.lowest(1), order))};
    }

    QString typingRule(BitOrder order) const override {
        return isLowFirst(order)
                   ? PracticeTr::tr(
                         "Type the register’s bits, lowest power first. It shifts towards the highest power.")
                   : PracticeTr::tr(
                         "Type the register’s bits, highest power first. It shifts towards the highest "
                         "power.");
    }

    QString solution(const Exercise& exercise, BitOrder order) const override {
        return (exercise.nextRow().quotientBit
                    ? PracticeTr::tr(
                          "A 1 leaves, so the gates flip the bits that pass them: the register becomes %1.")
                    : PracticeTr::tr("A 0 leaves, so the bits only shift: the register becomes %1."))
            .arg(digitsText(exercise.answer(), order));
    }

    QString consequence(const Exercise& exercise, const Bits& given, BitOrder order) const override {
        if (const auto remark = lengthRemark(exercise, given)) {
            return *remark;
        }
        const std::size_t index = commonPrefixLength(given.lowest(exercise.degree()), exercise.answer());
        const std::size_t power = exercise.degree() - 1 - index;
        const QString name = u'r' + qString(writeSubscript(power));
        const Bits window = exercise.nextRow().window;
        const QString arriving = digitsText(window.slice(index + 1, 1), order);
        if (exercise.generator.hasTerm(power)) {
            //: %1 is a flip-flop's name, such as r₂; %2, %3 and %4 are 0 or 1
            return PracticeTr::tr(
                       "The first wrong bit is %1. The %2 that comes to it meets the feedback, %3, "
                       "in a gate, which gives %4.")
                .arg(name, arriving, digitsText(window.slice(0, 1), order),
                     digitsText(exercise.answer().slice(index, 1), order));
        }
        //: %1 is a flip-flop's name, such as r₂; %2 is 0 or 1
        return PracticeTr::tr(
                   "The first wrong bit is %1. The %2 that comes to it passes no gate, and arrives "
                   "unchanged.")
            .arg(name, arriving);
    }

    QStringList hints(const Exercise& exercise, BitOrder /*order*/) const override {
        return {PracticeTr::tr("Every bit moves up one power, and the bit that leaves is the feedback."),
                exercise.nextRow().quotientBit
                    ? PracticeTr::tr(
                          "The feedback is 1. Write down the shifted bits first, and then invert each one "
                          "that has passed a gate.")
                    : PracticeTr::tr("The feedback is 0, so the gates change nothing.")};
    }
};

}  // namespace

const ExerciseWording& registerWording() {
    static const RegisterWording wording;
    return wording;
}

}  // namespace crclab
