#include "ui/features/practice/model/exercise_wording.h"
#include "ui/features/practice/model/practice_text.h"
#include "ui/features/practice/model/practice_tr.h"
#include "ui/model/text/names.h"

namespace crclab {

namespace {

class CheckWording : public ExerciseWording {
public:
    QString name() const override { return PracticeTr::tr("Is the word intact?"); }
    Chapter chapter() const override { return Chapter::Sending; }

    QString task(BitOrder /*order*/) const override {
        return PracticeTr::tr("Divide the received word by the generator. Does it pass as intact?");
    }

    QStringList givens(const Exercise& /*exercise*/, const QString& word, BitOrder /*order*/) const override {
        //: %1 is the word as typed, or an error message about it
        return {PracticeTr::tr("Received word: %1").arg(word)};
    }

    QString typingRule(BitOrder /*order*/) const override {
        return PracticeTr::tr("Answer with the remainder that decides it, as bits with their leading zeros.");
    }

    QString solution(const Exercise& exercise, BitOrder order) const override {
        const Bits answer = exercise.answer();
        return (answer.isZero() ? PracticeTr::tr("The remainder is %1, so the word passes as intact.")
                                : PracticeTr::tr("The remainder is %1, not zero, so the word is damaged."))
            .arg(digitsText(answer, order));
    }

    QString consequence(const Exercise& exercise, const Bits& given, BitOrder order) const override {
        if (const auto remark = lengthRemark(exercise, given)) {
            return *remark;
        }
        const Bits claimed = given.lowest(exercise.degree());
        const Division rest(exercise.word ^ claimed, exercise.generator);
        //: %1 is the student's remainder; %1 and %2 are bit strings
        return paragraphOf(
            {PracticeTr::tr("Taking the remainder away from a word makes it divide exactly. Taking "
                            "away %1 still leaves %2.")
                 .arg(digitsText(claimed, order), digitsText(rest.remainder(), order)),
             firstWrongBitRemark(exercise, claimed, order)});
    }
};

}  // namespace

const ExerciseWording& checkWording() {
    static const CheckWording wording;
    return wording;
}

}  // namespace crclab
