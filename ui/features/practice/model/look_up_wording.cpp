#include "core/practice/look_up.h"
#include "ui/features/practice/model/exercise_wording.h"
#include "ui/features/practice/model/practice_tr.h"
#include "ui/model/text/model_text.h"

namespace crclab {
namespace {

class LookUpWording : public ExerciseWording {
public:
    QString name() const override { return PracticeTr::tr("The next table look-up"); }
    Chapter chapter() const override { return Chapter::Software; }
    QString task(BitOrder /*order*/) const override {
        return PracticeTr::tr(
            "The register shifts left. What does it hold after the next byte? All values are in hex.");
    }

    QStringList givens(const Exercise& exercise, const QString& /*word*/, BitOrder /*order*/) const override {
        const LookUpStep step(exercise);
        //: A noun; %1 is the register's contents
        QStringList lines{PracticeTr::tr("Register: %1").arg(hexText(step.before)),
                          PracticeTr::tr("Next byte: %1").arg(hexText(step.byte))};
        for (const Bits& index : step.shownIndices()) {
            lines.append(QStringLiteral("table[%1] = %2").arg(hexText(index), hexText(step.entry(index))));
        }
        return lines;
    }

    QString typingRule(BitOrder /*order*/) const override {
        return PracticeTr::tr("Type the register in hex, with its leading zeros.");
    }

    QString solution(const Exercise& exercise, BitOrder /*order*/) const override {
        const LookUpStep step(exercise);
        return PracticeTr::tr("The index is %1 ⊕ %2 = %3, and the register becomes %4 ⊕ %5 = %6.")
            .arg(hexText(step.highByte()), hexText(step.byte), hexText(step.index()), hexText(step.shifted()),
                 hexText(step.entry(step.index())), hexText(exercise.answer()));
    }

    QString consequence(const Exercise& exercise, const Bits& given, BitOrder /*order*/) const override {
        const LookUpStep step(exercise);
        if (given.trimmed() == step.index().trimmed()) {
            //: %1 is the student's answer, in hex
            return PracticeTr::tr("%1 is the index. Now look it up in the table.").arg(hexText(step.index()));
        }
        if (given.size() < exercise.degree() || given.trimmed().size() > exercise.degree()) {
            return PracticeTr::tr("The register has %n hex digit(s).", nullptr,
                                  pluralCount(step.before.hex().size()));
        }
        const Bits added = given.lowest(exercise.degree()) ^ step.shifted();
        for (const Bits& index : step.shownIndices()) {
            if (step.entry(index) == added) {
                return PracticeTr::tr("Your answer comes from entry %1, which is not the one for this byte.")
                    .arg(hexText(index));
            }
        }
        //: %1 and %2 are hex numbers; "entries" are those of the table
        return PracticeTr::tr(
                   "Shifted by a byte, the register is %1. Your answer is that XOR %2, which is none of the "
                   "entries.")
            .arg(hexText(step.shifted()), hexText(added));
    }

    QStringList hints(const Exercise& exercise, BitOrder /*order*/) const override {
        return {PracticeTr::tr("The index is the register’s high byte XOR the next byte."),
                PracticeTr::tr(
                    "The index is %1. Shift the register left by two hex digits, and XOR it with that entry.")
                    .arg(hexText(LookUpStep(exercise).index()))};
    }
};

}  // namespace

const ExerciseWording& lookUpWording() {
    static const LookUpWording wording;
    return wording;
}

}  // namespace crclab
